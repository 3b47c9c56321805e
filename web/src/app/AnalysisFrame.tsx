import { useHotkeys } from "@mantine/hooks";
import { Redirect } from "wouter";
import { ShareButton } from "../accounts/ShareButton";
import { DownloadMenu } from "../downloads/DownloadMenu";
import { SaveIndicator, UndoButtons } from "../edits/SaveIndicator";
import { editsOf } from "../edits/useEdits";
import { Company } from "../live/Company";
import { RevisionBadge } from "../revisions/RevisionBadge";
import { Loaded } from "../ui/Loaded";
import { Banners } from "./Banners";
import { Frame, Tabs } from "./Frame";
import classes from "./Frame.module.css";
import { analysisPath } from "./links";
import { MoreScreens } from "./MoreScreens";
import { tabs } from "./tabs";
import { useAnalysis } from "./useAnalysis";

export function AnalysisFrame({ id, tab }: { id: string; tab?: string }) {
  const query = useAnalysis(id);
  const analysis = query.data;
  const shown = tabs.find(({ path }) => path === tab);
  // The worksheet has these keys in its own grid, and a text box has them for its text.
  const { undo, redo } = editsOf(id);
  useHotkeys(
    tab === "worksheet"
      ? []
      : [
          ["mod+z", undo],
          ["mod+y", redo],
          ["mod+shift+z", redo],
        ],
  );
  if (!shown) {
    return <Redirect to={analysisPath(id)} replace />;
  }
  const title = analysis?.title || "Untitled analysis";
  const bar = analysis && (
    <>
      <h1 className={classes.title} title={title}>
        {title}
      </h1>
      <RevisionBadge analysisId={id} analysis={analysis} />
      <Tabs
        label="Analysis"
        tabs={tabs
          .filter((each) => !each.group)
          .filter((each) => each === shown || (each.suits?.(analysis.scheme) ?? true))
          .map(({ name, path }) => ({ name, href: analysisPath(id, path) }))}
      >
        <MoreScreens analysisId={id} shown={shown} />
      </Tabs>
      <div className={classes.tools}>
        <Company analysisId={id} analysis={analysis} />
        <SaveIndicator />
        <UndoButtons analysisId={id} />
        <DownloadMenu analysisId={id} />
        <ShareButton analysisId={id} analysis={analysis} />
      </div>
    </>
  );
  return (
    <Frame
      title={analysis ? `${shown.name} · ${title}` : shown.name}
      bar={bar}
      banners={analysis && <Banners analysis={analysis} />}
    >
      <Loaded query={query}>{(loaded) => <shown.Page analysisId={id} analysis={loaded} />}</Loaded>
    </Frame>
  );
}
