import { Link, Route, Switch } from "wouter";
import { Gate } from "../accounts/Gate";
import { useMe } from "../accounts/useSession";
import { StartPage } from "../start/StartPage";
import { Empty } from "../ui/Empty";
import { AnalysisFrame } from "./AnalysisFrame";
import { deferred } from "./deferred";
import { HomeFrame } from "./HomeFrame";
import { RoleScope } from "./RoleScope";

const AccountPage = deferred(async () => (await import("../accounts/AccountPage")).AccountPage);
const PeoplePage = deferred(async () => (await import("../accounts/PeoplePage")).PeoplePage);
const WelcomePage = deferred(async () => (await import("../accounts/WelcomePage")).WelcomePage);
const AgendaPage = deferred(async () => (await import("../actions/AgendaPage")).AgendaPage);
const MyActionsPage = deferred(async () => (await import("../actions/AgendaPage")).MyActionsPage);
const ImportPage = deferred(async () => (await import("../import/ImportPage")).ImportPage);

export function App() {
  return (
    <Switch>
      <Route path="/welcome" component={WelcomePage} />
      <Route>
        <Gate>
          <Pages />
        </Gate>
      </Route>
    </Switch>
  );
}

function Pages() {
  const me = useMe();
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
      {me && (
        <Route path="/my-actions">
          <HomeFrame title="My actions">
            <MyActionsPage me={me} />
          </HomeFrame>
        </Route>
      )}
      {me && (
        <Route path="/account">
          <HomeFrame title="Your account">
            <AccountPage me={me} />
          </HomeFrame>
        </Route>
      )}
      {me?.administrator && (
        <Route path="/people">
          <HomeFrame title="People">
            <PeoplePage me={me} />
          </HomeFrame>
        </Route>
      )}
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
