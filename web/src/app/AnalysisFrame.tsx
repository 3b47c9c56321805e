import { Redirect } from "wouter";
import { SaveIndicator, UndoButtons } from "../edits/SaveIndicator";
import { Frame, Tabs } from "./Frame";
import classes from "./Frame.module.css";
import { analysisPath } from "./links";
import { tabs } from "./tabs";

export function AnalysisFrame({ id, tab }: { id: string; tab?: string }) {
  const shown = tabs.find(({ path }) => path === tab);
  if (!shown) {
    return <Redirect to={analysisPath(id)} replace />;
  }
  const bar = (
    <>
      <Tabs label="Analysis" tabs={tabs.map(({ name, path }) => ({ name, href: analysisPath(id, path) }))} />
      <div className={classes.tools}>
        <SaveIndicator />
        <UndoButtons analysisId={id} />
      </div>
    </>
  );
  return (
    <Frame bar={bar}>
      <shown.Page analysisId={id} />
    </Frame>
  );
}
