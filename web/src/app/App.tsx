import { Link, Route, Switch } from "wouter";
import { RoleScope } from "../accounts/ReadOnly";
import { AgendaPage } from "../actions/AgendaPage";
import { identify } from "../api/identity";
import { ImportPage } from "../import/ImportPage";
import { StartPage } from "../start/StartPage";
import { Empty } from "../ui/Empty";
import { AnalysisFrame } from "./AnalysisFrame";
import { HomeFrame } from "./HomeFrame";

identify(null);

export function App() {
  return (
    <Switch>
      <Route path="/analyses/:id/:tab?">
        {({ id, tab }) => (
          <RoleScope key={id} analysisId={id}>
            <AnalysisFrame id={id} tab={tab} />
          </RoleScope>
        )}
      </Route>
      <Route path="/">
        <HomeFrame title="Analyses">
          <StartPage />
        </HomeFrame>
      </Route>
      <Route path="/actions">
        <HomeFrame title="All actions">
          <AgendaPage />
        </HomeFrame>
      </Route>
      <Route path="/import/:importId">
        {({ importId }) => (
          <HomeFrame title="Import">
            <ImportPage key={importId} importId={importId} />
          </HomeFrame>
        )}
      </Route>
      <Route>
        <HomeFrame title="No such page">
          <Empty title="There is no such page">
            <Link href="/">Go to the start page</Link>
          </Empty>
        </HomeFrame>
      </Route>
    </Switch>
  );
}
