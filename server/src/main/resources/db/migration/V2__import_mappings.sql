-- How the user corrected the reading of a sheet, by a hash of that sheet's headings.
-- Sheet and header rows are set only where those were corrected too; rows count from 0.
-- The account is empty on a server without accounts.
CREATE TABLE import_mapping (
  account_id   TEXT    NOT NULL,
  signature    TEXT    NOT NULL,
  column_map   TEXT    NOT NULL,
  sheet        TEXT,
  header_first INTEGER,
  header_last  INTEGER,
  saved_at     BIGINT  NOT NULL,
  PRIMARY KEY (account_id, signature)
);

-- A file that waits in the import preview, in parts of Base64, where any server can read it.
CREATE TABLE import_upload (
  id         TEXT    NOT NULL,
  part       INTEGER NOT NULL,
  account_id TEXT    NOT NULL,
  file_name  TEXT    NOT NULL,
  saved_at   BIGINT  NOT NULL,
  content    TEXT    NOT NULL,
  PRIMARY KEY (id, part)
);
