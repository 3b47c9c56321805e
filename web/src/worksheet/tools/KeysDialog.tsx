import { Modal } from "@mantine/core";
import classes from "./tools.module.css";

const KEYS: Record<string, [string, string][]> = {
  "Move and type": [
    ["Arrows, Tab", "Move; with Shift, arrows select"],
    ["Enter", "Down; after Tabs, back to where they began"],
    ["Ctrl+Arrows", "To the edge"],
    ["Any letter, F2", "Replace the text, alter the text"],
    ["Alt+Enter", "New line, while typing"],
    ["Alt+↓", "Choose a suggestion"],
    ["Escape", "Drop what was typed"],
    ["Delete", "Clear the cells"],
    ["Ctrl+C, X, V", "Copy, cut, paste, also with Excel"],
    ["Ctrl+Z, Y", "Undo, redo"],
  ],
  "Rows and more": [
    ["Ctrl+Enter", "Add another like this one"],
    ["Ctrl+Shift+Enter", "Add one under it"],
    ["Ctrl+D", "Duplicate"],
    ["Ctrl+Delete", "Remove, with all under it"],
    ["Alt+Shift+Arrows", "Move up or down; an item in or out"],
    ["Alt+Enter", "A cause's effects, criteria, families"],
    ["Shift+F2", "Comments on the row"],
    ["Shift+F10", "The menu of these"],
    ["Ctrl+F", "Find"],
    ["F8", "Findings"],
    ["F6, or Escape Tab", "To the tools; Escape comes back"],
  ],
};

export function KeysDialog({ onClose }: { onClose: () => void }) {
  return (
    <Modal opened onClose={onClose} size="56rem" returnFocus={false} title="Keys">
      <div className={classes.keyLists}>
        {Object.entries(KEYS).map(([title, keys]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {keys.map(([key, meaning]) => (
                <div key={key}>
                  <dt>{key}</dt>
                  <dd>{meaning}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className={classes.keys}>On a Mac, use Cmd for Ctrl and Option for Alt.</p>
    </Modal>
  );
}
