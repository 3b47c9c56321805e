package dev.faultline.internal.methods;

import dev.faultline.internal.formats.form.Form;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

final class WorksheetForms implements ArbitrarySupplier<Form> {
  @Override
  public Arbitrary<Form> get() {
    return Arbitraries.of(Form.ofWorksheet());
  }
}
