import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { ChevronDown, ChevronRight } from "lucide-react";
import { type DragEvent, useEffect, useRef, useState } from "react";
import { useReadOnly } from "../accounts/ReadOnly";
import type { FieldValue } from "../edits/change";
import { stored } from "../fields/stored";
import { useTyping } from "../fields/useTyping";
import { KindIcon } from "./KindIcon";
import { type Branch, kindName, labelOf } from "./outline";
import { dropped, type Zone } from "./places";
import classes from "./structure.module.css";
import { Tally } from "./Tally";
import { commandFor } from "./treeKeys";
import type { Structure } from "./useStructure";

const LINE_HEIGHT = 30;
const lineId = (branch: Branch) => `branch-${branch.id}`;

/** Only the lines in view are drawn, so the focus stays on the tree and names the chosen line. */
export function Tree({ tree }: { tree: Structure }) {
  const { lines, chosen } = tree;
  const readOnly = useReadOnly();
  const frame = useRef<HTMLDivElement>(null);
  const chosenAt = chosen ? lines.indexOf(chosen) : 0;
  const drawn = useVirtualizer({
    count: lines.length,
    getScrollElement: () => frame.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 8,
    // The chosen line is always there, so that keys typed right after adding a node reach its name.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), chosenAt])].sort((a, b) => a - b),
  });
  useEffect(() => drawn.scrollToIndex(chosenAt), [drawn, chosenAt]);

  const dragged = useRef<string>(undefined);
  const [over, setOver] = useState<{ id: string; zone: Zone }>();
  const dropOn = (target: Branch, event: DragEvent) => {
    const branch = tree.outline.byId.get(dragged.current ?? "");
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const drop = branch && dropped(branch, target, (event.clientY - top) / height);
    if (drop) event.preventDefault();
    return drop && { ...drop, branch };
  };
  const dragging = (branch: Branch) => ({
    draggable: !readOnly && tree.renaming !== branch.id,
    onDragStart: (event: DragEvent) => {
      dragged.current = branch.id;
      event.dataTransfer.effectAllowed = "move";
      event.dataTransfer.setData("text/plain", labelOf(branch));
    },
    onDragOver: (event: DragEvent) => {
      const zone = dropOn(branch, event)?.zone;
      if (over?.id !== branch.id || over.zone !== zone) setOver(zone && { id: branch.id, zone });
    },
    onDrop: (event: DragEvent) => {
      const drop = dropOn(branch, event);
      if (drop) tree.move(drop.branch, drop.place);
      dragged.current = undefined;
      setOver(undefined);
    },
    onDragEnd: () => {
      dragged.current = undefined;
      setOver(undefined);
    },
  });

  return (
    <div
      ref={frame}
      role="tree"
      aria-label="Structure"
      aria-activedescendant={chosen && lineId(chosen)}
      tabIndex={0}
      className={classes.tree}
      onKeyDown={(event) => {
        const own =
          event.target === event.currentTarget || (event.key === "Enter" && (event.ctrlKey || event.metaKey));
        const command = own ? commandFor(event, tree, readOnly) : undefined;
        if (command) event.preventDefault();
        command?.();
      }}
    >
      <div style={{ height: drawn.getTotalSize() }}>
        {drawn.getVirtualItems().map(({ index, start }) => {
          const branch = lines[index];
          if (!branch) return null;
          const folds = branch.children.length > 0;
          const open = tree.search !== "" || tree.isOpen(branch);
          const Chevron = open ? ChevronDown : ChevronRight;
          return (
            // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the tree holds the focus and the keys
            <div
              key={branch.id}
              id={lineId(branch)}
              role="treeitem"
              aria-level={branch.depth}
              aria-posinset={branch.position}
              aria-setsize={branch.parent?.children.length}
              aria-expanded={folds ? open : undefined}
              aria-selected={branch === chosen}
              className={classes.line}
              data-kind={branch.kind}
              data-drop={over?.id === branch.id ? over.zone : undefined}
              style={{
                top: start,
                height: LINE_HEIGHT,
                paddingLeft: `${Math.min(branch.depth, 12) * 1.3 - 0.8}rem`,
              }}
              onClick={() => tree.choose(branch.id)}
              onDoubleClick={() => readOnly || tree.setRenaming(branch.id)}
              {...dragging(branch)}
            >
              <Chevron
                size="1.3em"
                className={classes.chevron}
                visibility={folds ? undefined : "hidden"}
                onClick={(event) => {
                  event.stopPropagation();
                  tree.setOpen(branch, !open);
                }}
                onDoubleClick={(event) => event.stopPropagation()}
              />
              <KindIcon branch={branch} />
              {tree.renaming === branch.id ? (
                <Name tree={tree} branch={branch} onDone={() => frame.current?.focus()} />
              ) : (
                <span className={classes.label}>
                  {labelOf(branch) || <i>Unnamed {kindName(branch)}</i>}{" "}
                  <small>{remarkOn(branch, tree)}</small>
                </span>
              )}
              <Tally branch={branch} />
            </div>
          );
        })}
      </div>
    </div>
  );
}

const remarkOn = ({ id, node }: Branch, { fetched }: Structure) =>
  [node.requirement, node.specification, fetched.specialClasses[id]]
    .filter((each) => typeof each === "string")
    .join(" · ");

function Name({ tree, branch, onDone }: { tree: Structure; branch: Branch; onDone: () => void }) {
  const typing = useTyping(
    stored(tree.edits, tree.fetched.version, branch.id, "text", branch.node.text as FieldValue),
  );
  return (
    <textarea
      // biome-ignore lint/a11y/noAutofocus: it is there because the user asked to type
      autoFocus
      rows={1}
      aria-label={`Name of the ${kindName(branch)}`}
      value={typing.text}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => typing.type(target.value)}
      onKeyDown={(event) => {
        typing.onKeyDown(event);
        if (!event.nativeEvent.isComposing && (event.key === "Enter" || event.key === "Escape")) {
          event.preventDefault();
          onDone();
        }
      }}
      onBlur={() => {
        typing.save();
        tree.setRenaming((id) => (id === branch.id ? undefined : id));
      }}
    />
  );
}
