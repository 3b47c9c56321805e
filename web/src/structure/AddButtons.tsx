import { Button, Menu } from "@mantine/core";
import { ChevronDown, Plus } from "lucide-react";
import { optionsOf } from "../risk/vocabulary";
import type { Place } from "../worksheet/model/tree";
import { type Branch, isWorkElement, type Kind, lineage, WORK_ELEMENTS } from "./outline";
import { after, lastIn } from "./places";
import type { Structure } from "./useStructure";

/** Each adds beside the chosen node where that is of the same sort, and else within it. */
export function AddButtons({ tree }: { tree: Structure }) {
  const { chosen, outline, fetched } = tree;
  const items = lineage(chosen).filter(({ kind }) => kind === "item");
  const [item] = items;
  const outermost = items.at(-1);
  const step = items.find(({ type }) => type === "process-step");
  const within = (kind: Kind) => item && (chosen?.kind === kind ? after(chosen) : lastIn(item, kind));

  const button = (label: string, kind: Kind, place: Place | undefined, fields?: object) => (
    <Button
      variant="default"
      leftSection={<Plus size="1em" />}
      aria-label={`Add ${label.toLowerCase()}`}
      disabled={!place}
      onClick={() => place && tree.add(kind, place, fields)}
    >
      {label}
    </Button>
  );
  const beside = (each: Branch | undefined) => (each ? after(each) : lastIn(outline.root, "item"));

  return (
    <>
      {fetched.process ? (
        <>
          {button("Process item", "item", beside(outermost))}
          {button("Step", "item", step || !item ? beside(step) : lastIn(item, "item"), {
            type: "process-step",
          })}
          <Menu position="bottom-start" returnFocus={false}>
            <Menu.Target>
              <Button
                variant="default"
                leftSection={<Plus size="1em" />}
                rightSection={<ChevronDown size="1em" />}
                aria-label="Add work element"
                disabled={!item}
              >
                Work element
              </Button>
            </Menu.Target>
            <Menu.Dropdown>
              {optionsOf(WORK_ELEMENTS).map(({ value, label }) => (
                <Menu.Item
                  key={value}
                  onClick={() =>
                    item &&
                    tree.add("item", isWorkElement(item) ? after(item) : lastIn(item, "item"), {
                      type: value,
                    })
                  }
                >
                  {label}
                </Menu.Item>
              ))}
            </Menu.Dropdown>
          </Menu>
        </>
      ) : (
        <>
          {button("Item", "item", beside(item))}
          {button("Part", "item", item && lastIn(item, "item"))}
        </>
      )}
      {button("Function", "function", within("function"))}
      {button(
        "Characteristic",
        "characteristic",
        within("characteristic"),
        item && isWorkElement(item) ? { aspect: "process" } : {},
      )}
    </>
  );
}
