-- History is only ever added to, and goes only with its analysis.
CREATE FUNCTION keep_history() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' OR EXISTS (SELECT 1 FROM analysis WHERE id = OLD.analysis_id) THEN
    RAISE EXCEPTION 'History cannot be edited.';
  END IF;
  RETURN OLD;
END
$$;

CREATE TRIGGER edit_stays BEFORE UPDATE OR DELETE ON edit
FOR EACH ROW EXECUTE FUNCTION keep_history();

CREATE TRIGGER edit_change_stays BEFORE UPDATE OR DELETE ON edit_change
FOR EACH ROW EXECUTE FUNCTION keep_history();
