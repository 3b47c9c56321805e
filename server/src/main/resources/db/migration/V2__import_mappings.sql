-- How the user corrected the reading of a sheet, by a hash of that sheet's headings.
-- Sheet and header rows are set only where those were corrected too; rows count from 0.
CREATE TABLE import_mapping (
  signature    TEXT    NOT NULL PRIMARY KEY,
  column_map   TEXT    NOT NULL,
  sheet        TEXT,
  header_first INTEGER,
  header_last  INTEGER,
  saved_at     BIGINT  NOT NULL
);
