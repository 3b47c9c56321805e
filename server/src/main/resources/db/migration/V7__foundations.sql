-- An analysis that was derived from a revision of another. Deleting the foundation leaves it on its own.
CREATE TABLE derivation (
  analysis_id   TEXT    NOT NULL PRIMARY KEY REFERENCES analysis (id) ON DELETE CASCADE,
  foundation_id TEXT    NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  revision      INTEGER NOT NULL
);

CREATE INDEX derivation_foundation ON derivation (foundation_id);

-- How much of the foundation had been decided on, for each value that the derived analysis has had
-- in its field foundationUpdate. Without content, it is exactly that revision of the foundation.
CREATE TABLE derivation_base (
  analysis_id TEXT    NOT NULL REFERENCES derivation (analysis_id) ON DELETE CASCADE,
  label       TEXT    NOT NULL,
  revision    INTEGER NOT NULL,
  content     TEXT,
  PRIMARY KEY (analysis_id, label)
);
