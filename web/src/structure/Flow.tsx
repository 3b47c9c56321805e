import { Empty } from "../ui/Empty";
import { textOf } from "../worksheet/model/tree";
import { KindIcon } from "./KindIcon";
import { type Branch, descendants, isWorkElement, labelOf, ofKind } from "./outline";
import classes from "./structure.module.css";
import { Tally } from "./Tally";
import type { Structure } from "./useStructure";

/** The steps in order, with what goes into each on its left and what it must achieve on its right. */
export function Flow({ tree, onChoose }: { tree: Structure; onChoose: (id: string) => void }) {
  const marked = new Set(tree.fetched.steps);
  const steps = [...tree.outline.byId.values()].filter(({ id }) => marked.has(id));
  if (steps.length === 0) {
    return (
      <Empty title="There is no process step yet">
        Add steps in the tree. The diagram follows their order.
      </Empty>
    );
  }
  return (
    <div className={classes.flow}>
      <div className={classes.columns} aria-hidden>
        <span>Work elements and process characteristics</span>
        <span>Step</span>
        <span>Product characteristics</span>
      </div>
      <ol aria-label="Process flow">
        {steps.map((step, index) => {
          const elements = ofKind(step, "item").filter(isWorkElement);
          const characteristics = [...step.children, ...elements.flatMap(descendants)].filter(
            ({ kind }) => kind === "characteristic",
          );
          const ofProcess = ({ node }: Branch) => node.aspect === "process";
          const opens = step.depth > 1 && step.parent !== steps[index - 1]?.parent;
          return (
            <li key={step.id}>
              <Side tree={tree} way="in" branches={[...elements, ...characteristics.filter(ofProcess)]} />
              <button type="button" className={classes.step} onClick={() => onChoose(step.id)}>
                {opens && step.parent && <small>{labelOf(step.parent)}</small>}
                <b>{labelOf(step) || "Unnamed step"}</b>
                {ofKind(step, "function").map(({ id, node }) => (
                  <span key={id}>{textOf(node)}</span>
                ))}
                <Tally branch={step} />
              </button>
              <Side tree={tree} way="out" branches={characteristics.filter((each) => !ofProcess(each))} />
            </li>
          );
        })}
      </ol>
    </div>
  );
}

function Side({ tree, way, branches }: { tree: Structure; way: "in" | "out"; branches: Branch[] }) {
  if (branches.length === 0) return null;
  return (
    <ul className={classes.side} data-way={way} aria-label={way === "in" ? "Inputs" : "Outputs"}>
      {branches.map((branch) => (
        <li key={branch.id}>
          <KindIcon branch={branch} />
          <span>
            {labelOf(branch) || "Unnamed"} <b>{tree.fetched.specialClasses[branch.id]}</b>
          </span>
        </li>
      ))}
    </ul>
  );
}
