-- An account is disabled, never deleted, since history names it. The address is in lower case.
-- The subject is who an OpenID Connect provider says it is: the issuer, a space, and its id there.
CREATE TABLE account (
  id            TEXT    NOT NULL PRIMARY KEY,
  email         TEXT    NOT NULL UNIQUE,
  name          TEXT    NOT NULL,
  password_hash TEXT,
  subject       TEXT    UNIQUE,
  administrator INTEGER NOT NULL,
  disabled      INTEGER NOT NULL,
  created_at    BIGINT  NOT NULL
);

CREATE TABLE member (
  analysis_id TEXT NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  account_id  TEXT NOT NULL REFERENCES account (id),
  role        TEXT NOT NULL,
  PRIMARY KEY (analysis_id, account_id)
);

CREATE INDEX member_account ON member (account_id);

-- Tokens, sessions and links are found by the SHA-256 of their secret, which is never stored.
CREATE TABLE account_token (
  id          TEXT   NOT NULL PRIMARY KEY,
  secret_hash TEXT   NOT NULL UNIQUE,
  account_id  TEXT   NOT NULL REFERENCES account (id),
  name        TEXT   NOT NULL,
  created_at  BIGINT NOT NULL,
  used_at     BIGINT
);

CREATE TABLE account_session (
  secret_hash TEXT   NOT NULL PRIMARY KEY,
  account_id  TEXT   NOT NULL REFERENCES account (id),
  created_at  BIGINT NOT NULL,
  used_at     BIGINT NOT NULL
);

-- A link with no account makes the first administrator. One with no issuer was printed at a start.
CREATE TABLE account_link (
  secret_hash TEXT   NOT NULL PRIMARY KEY,
  account_id  TEXT   REFERENCES account (id),
  issuer_id   TEXT   REFERENCES account (id),
  expires_at  BIGINT NOT NULL
);

-- Counted for each e-mail address and each client. Hashed, as people mistype passwords into either box.
CREATE TABLE sign_in_attempt (
  source_hash TEXT    NOT NULL PRIMARY KEY,
  attempts    INTEGER NOT NULL,
  first_at    BIGINT  NOT NULL
);

-- Its one row is locked while accounts or roles are altered.
CREATE TABLE account_lock (
  id INTEGER NOT NULL PRIMARY KEY
);
