-- The node is no foreign key: a thread outlives its row, under the wording that the row had then.
CREATE TABLE comment_thread (
  analysis_id TEXT    NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  number      INTEGER NOT NULL,
  node_id     TEXT    NOT NULL,
  subject     TEXT    NOT NULL,
  resolved_by TEXT,
  resolved_at BIGINT,
  PRIMARY KEY (analysis_id, number)
);

CREATE TABLE comment (
  analysis_id TEXT    NOT NULL,
  thread      INTEGER NOT NULL,
  ordinal     INTEGER NOT NULL,
  author_id   TEXT,
  author_name TEXT    NOT NULL,
  made_at     BIGINT  NOT NULL,
  content     TEXT    NOT NULL,
  PRIMARY KEY (analysis_id, thread, ordinal),
  FOREIGN KEY (analysis_id, thread) REFERENCES comment_thread (analysis_id, number) ON DELETE CASCADE
);
