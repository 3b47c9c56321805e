import classes from "./Bar.module.css";

/** A share drawn beside its number, which is what a screen reader gets. */
export function Bar({ share }: { share: number }) {
  return (
    <div className={classes.track} aria-hidden>
      {share > 0 && <div style={{ width: `${Math.min(1, share) * 100}%` }} />}
    </div>
  );
}
