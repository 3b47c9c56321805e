-- History is only ever added to, and goes only with its analysis.
CREATE TRIGGER edit_stays BEFORE UPDATE ON edit
BEGIN SELECT RAISE(ABORT, 'History cannot be edited.'); END;

CREATE TRIGGER edit_change_stays BEFORE UPDATE ON edit_change
BEGIN SELECT RAISE(ABORT, 'History cannot be edited.'); END;

CREATE TRIGGER edit_remains BEFORE DELETE ON edit
WHEN EXISTS (SELECT 1 FROM analysis WHERE id = OLD.analysis_id)
BEGIN SELECT RAISE(ABORT, 'History cannot be edited.'); END;

CREATE TRIGGER edit_change_remains BEFORE DELETE ON edit_change
WHEN EXISTS (SELECT 1 FROM analysis WHERE id = OLD.analysis_id)
BEGIN SELECT RAISE(ABORT, 'History cannot be edited.'); END;
