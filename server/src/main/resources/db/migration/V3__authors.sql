-- Null without accounts. No key leads to the account, so history outlives it and keeps the name of the day.
ALTER TABLE edit ADD COLUMN author_id TEXT;
ALTER TABLE edit ADD COLUMN author_name TEXT;
