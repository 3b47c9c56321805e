import { Page } from "../ui/Page";
import { AnalysisList } from "./AnalysisList";
import { BlankStart } from "./BlankStart";
import { Examples } from "./Examples";
import { SheetDrop } from "./SheetDrop";
import classes from "./start.module.css";

export function StartPage() {
  return (
    <Page narrow>
      <div className={classes.ways}>
        <SheetDrop />
        <BlankStart />
        <Examples />
      </div>
      <AnalysisList />
    </Page>
  );
}
