-- Rows of both tables are added, and never altered.

-- An approved revision. Content and findings are JSON, gzipped, in Base64.
CREATE TABLE revision (
  analysis_id TEXT    NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  number      INTEGER NOT NULL,
  version     BIGINT  NOT NULL,
  errors      INTEGER NOT NULL,
  warnings    INTEGER NOT NULL,
  waived      INTEGER NOT NULL,
  findings    TEXT    NOT NULL,
  content     TEXT    NOT NULL,
  PRIMARY KEY (analysis_id, number)
);

-- Who submitted, sent back or approved a revision, at which version of the analysis.
CREATE TABLE revision_step (
  analysis_id TEXT    NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  ordinal     INTEGER NOT NULL,
  revision    INTEGER NOT NULL,
  type        TEXT    NOT NULL,
  version     BIGINT  NOT NULL,
  author_id   TEXT,
  author_name TEXT    NOT NULL,
  made_at     BIGINT  NOT NULL,
  note        TEXT    NOT NULL,
  PRIMARY KEY (analysis_id, ordinal)
);
