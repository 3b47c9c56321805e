import { Route, Switch } from "wouter";
import { Empty } from "../ui/Empty";
import { AnalysisFrame } from "./AnalysisFrame";
import { HomeFrame } from "./HomeFrame";

export function App() {
  return (
    <Switch>
      <Route path="/analyses/:id/:tab?">
        {({ id, tab }) => <AnalysisFrame key={id} id={id} tab={tab} />}
      </Route>
      <Route>
        <HomeFrame>
          <Empty title="There is no such page" />
        </HomeFrame>
      </Route>
    </Switch>
  );
}
