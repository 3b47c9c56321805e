package dev.faultline.internal.formats.sheet;

import dev.faultline.internal.core.scheme.Scheme;
import dev.faultline.internal.formats.sheet.layout.ColumnMap;
import dev.faultline.internal.formats.sheet.layout.Rows;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a sheet. Whatever is null is detected.
 *
 * @param sheet a sheet's name, in any case, or its place in the file from 1
 */
public record ReadOptions(
    @Nullable Scheme scheme, @Nullable String sheet, @Nullable Rows header, ColumnMap columns) {
  public static final ReadOptions NONE = new ReadOptions(null, null, null, ColumnMap.NONE);

  public ReadOptions withScheme(@Nullable Scheme scheme) {
    return new ReadOptions(scheme, sheet, header, columns);
  }

  public ReadOptions withSheet(@Nullable String sheet) {
    return new ReadOptions(scheme, sheet, header, columns);
  }

  public ReadOptions withHeader(@Nullable Rows header) {
    return new ReadOptions(scheme, sheet, header, columns);
  }

  public ReadOptions withColumns(ColumnMap columns) {
    return new ReadOptions(scheme, sheet, header, columns);
  }
}
