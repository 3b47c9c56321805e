-- Times are milliseconds since 1970, UTC. Dates are ISO text, which sorts as dates do.

-- Title, scheme and counts repeat what the nodes say, so that a list opens no analysis.
CREATE TABLE analysis (
  id              TEXT    NOT NULL PRIMARY KEY,
  version         BIGINT  NOT NULL,
  title           TEXT    NOT NULL,
  search_text     TEXT    NOT NULL,
  scheme_id       TEXT    NOT NULL,
  scheme_name     TEXT    NOT NULL,
  risks           INTEGER NOT NULL,
  open_high_risks INTEGER NOT NULL,
  unrated_risks INTEGER NOT NULL,
  created_at      BIGINT  NOT NULL,
  changed_at      BIGINT  NOT NULL,
  binned_at       BIGINT
);

CREATE TABLE import_notice (
  analysis_id TEXT    NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  ordinal     INTEGER NOT NULL,
  location    TEXT,
  message     TEXT    NOT NULL,
  PRIMARY KEY (analysis_id, ordinal)
);

-- Siblings of one kind form a chain through after_id, so that an insert renumbers nothing.
CREATE TABLE node (
  analysis_id TEXT NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  id          TEXT NOT NULL,
  kind        TEXT NOT NULL,
  parent_id   TEXT,
  after_id    TEXT,
  fields      TEXT NOT NULL,
  pending_due TEXT,
  PRIMARY KEY (analysis_id, id)
);

CREATE INDEX node_pending_due ON node (analysis_id, pending_due) WHERE pending_due IS NOT NULL;

CREATE TABLE edit (
  analysis_id TEXT   NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  version     BIGINT NOT NULL,
  edit_id     TEXT   NOT NULL,
  client_id   TEXT,
  made_at     BIGINT NOT NULL,
  PRIMARY KEY (analysis_id, version),
  UNIQUE (analysis_id, edit_id)
);

-- Subject and target hold the wording of the day, which the nodes themselves may since have lost.
CREATE TABLE edit_change (
  analysis_id TEXT    NOT NULL,
  version     BIGINT  NOT NULL,
  ordinal     INTEGER NOT NULL,
  content     TEXT    NOT NULL,
  subject     TEXT    NOT NULL,
  target      TEXT    NOT NULL,
  PRIMARY KEY (analysis_id, version, ordinal),
  FOREIGN KEY (analysis_id, version) REFERENCES edit (analysis_id, version) ON DELETE CASCADE
);
