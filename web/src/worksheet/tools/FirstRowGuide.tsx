import classes from "./tools.module.css";

/** Stands under the grid until there is more than one row. */
export function FirstRowGuide({ begun, hasStarters }: { begun: boolean; hasStarters: boolean }) {
  return (
    <div className={classes.guide}>
      <h2>{begun ? "Go on along the row, then down" : "Start typing in the row above"}</h2>
      <p>
        <kbd>Tab</kbd> goes along the row: how something can fail, what follows, and why. Any cell can stay
        blank for now.
      </p>
      <p>
        <kbd>Ctrl+Enter</kbd> adds another effect, cause or control under the one that you are in. You can
        also paste rows from Excel. <kbd>F1</kbd> lists all keys.
      </p>
      {hasStarters && (
        <p>
          <kbd>Alt+↓</kbd> in an empty failure mode lists typical ones to start from, family by family.
        </p>
      )}
    </div>
  );
}
