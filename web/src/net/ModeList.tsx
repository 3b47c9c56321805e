import { TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { Search } from "lucide-react";
import { useEffect, useId, useRef, useState } from "react";
import type { Analysis } from "../app/useAnalysis";
import { written } from "../risk/scheme";
import { Loaded } from "../ui/Loaded";
import { Note } from "../ui/Page";
import { Pager } from "../ui/Pager";
import classes from "./net.module.css";
import { type ModeName, modeText, useModes } from "./useNet";

interface Props {
  analysis: Analysis;
  /** The effect, cause or mode that a link is to start from, and which way it goes. */
  linking?: { from: string; upwards: boolean };
  chosen: string | undefined;
  onChoose: (mode: ModeName) => void;
}

/** Failure modes to search and choose from. Each is a radio button, so the arrows walk the list. */
export function ModeList({ analysis, linking, chosen, onChoose }: Props) {
  const [typed, setTyped] = useState("");
  const [search] = useDebouncedValue(typed, 150);
  const [offset, setOffset] = useState(0);
  const found = useModes(analysis.id, { search, offset, ...linking });
  const group = useId();
  const chosenLine = useRef<HTMLLabelElement>(null);
  useEffect(() => {
    if (chosen && found.isSuccess) chosenLine.current?.scrollIntoView({ block: "nearest" });
  }, [chosen, found.isSuccess]);
  return (
    <div className={classes.modes}>
      <TextInput
        type="search"
        size="xs"
        data-autofocus
        aria-label="Search failure modes"
        placeholder="Mode, function or item"
        leftSection={<Search size="1em" />}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          setOffset(0);
        }}
      />
      <Loaded query={found}>
        {({ modes, paging }) => (
          <>
            <div role="radiogroup" aria-label="Failure modes">
              {modes.length === 0 && (
                <Note>{search ? `Nothing matches “${search}”.` : "There is no other failure mode."}</Note>
              )}
              {modes.map(({ name, severity, above, below }) => (
                <label key={name.id} ref={name.id === chosen ? chosenLine : undefined}>
                  <input
                    type="radio"
                    name={group}
                    checked={name.id === chosen}
                    onChange={() => onChoose(name)}
                  />
                  {modeText(name)}
                  <small>
                    {[
                      name.item,
                      `S ${written(analysis.scheme.severity, severity)}`,
                      above > 0 && `${above} above`,
                      below > 0 && `${below} below`,
                    ]
                      .filter(Boolean)
                      .join(" · ")}
                  </small>
                </label>
              ))}
            </div>
            <Pager slice={paging} onMove={setOffset} />
          </>
        )}
      </Loaded>
    </div>
  );
}
