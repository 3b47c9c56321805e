import { UnstyledButton } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { BookOpen } from "lucide-react";
import { useLocation } from "wouter";
import { answer, api } from "../api/client";
import { analysisPath } from "../app/links";
import { complain } from "../ui/complain";
import { Loaded } from "../ui/Loaded";
import classes from "./start.module.css";

export function Examples() {
  const [, navigate] = useLocation();
  const examples = useQuery({
    queryKey: ["examples"],
    queryFn: () => answer(api.GET("/api/internal/examples")),
    staleTime: Infinity,
  });
  const open = useMutation({
    mutationFn: (name: string) =>
      answer(api.POST("/api/internal/examples/{name}", { params: { path: { name } } })),
    onSuccess: ({ id }) => navigate(analysisPath(id)),
    onError: complain("The example could not be opened"),
  });
  return (
    <section className={classes.way}>
      <h2>
        <BookOpen size="1.15em" />
        Open a copy of an example
      </h2>
      <Loaded query={examples}>
        {(all) => (
          <ul className={classes.examples}>
            {all.map(({ name, title, schemeName }) => (
              <li key={name}>
                <UnstyledButton title={title} disabled={open.isPending} onClick={() => open.mutate(name)}>
                  <span>{title}</span> <small>{schemeName.replace(/(,| \().*/, "")}</small>
                </UnstyledButton>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </section>
  );
}
