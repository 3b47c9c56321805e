import classes from "./Choices.module.css";

interface Props<K extends string> {
  label: string;
  choices: { value: K; label: string; tally?: string }[];
  value: K;
  onChange: (value: K) => void;
  /** One under the other, as the contents of a screen. */
  stacked?: boolean;
}

/** Picks what a screen shows. It is one stop for Tab, and the arrows choose. */
export function Choices<K extends string>({ label, choices, value, onChange, stacked }: Props<K>) {
  return (
    <div role="radiogroup" aria-label={label} className={classes.choices} data-stacked={stacked}>
      {choices.map((choice) => (
        <label key={choice.value}>
          <input
            type="radio"
            name={label}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          <span>{choice.label}</span> {choice.tally && <small>{choice.tally}</small>}
        </label>
      ))}
    </div>
  );
}
