import { Button, Group, Modal, Radio, Stack, TextInput } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { FilePlus } from "lucide-react";
import { type FormEvent, useState } from "react";
import { useLocation } from "wouter";
import { answer, api } from "../api/client";
import { analysisPath } from "../app/links";
import { saveFile } from "../downloads/saveFile";
import { useBuiltInSchemes } from "../scheme/useBuiltInSchemes";
import { Callout } from "../ui/Callout";
import { Loaded } from "../ui/Loaded";
import classes from "./start.module.css";

export function BlankStart() {
  const [opened, { open, close }] = useDisclosure();
  const schemes = useBuiltInSchemes();
  const [, navigate] = useLocation();
  const [title, setTitle] = useState("");
  const [scheme, setScheme] = useState<string>();
  const create = useMutation({
    mutationFn: () =>
      answer(api.POST("/api/v1/analyses", { body: { title: title.trim() || "Untitled analysis", scheme } })),
    onSuccess: ({ id }) => navigate(analysisPath(id)),
  });
  const chosen = scheme ?? schemes.data?.[0]?.id;
  const template = useMutation({
    mutationFn: (id: string) =>
      saveFile(api.GET("/api/v1/schemes/{id}/template", { params: { path: { id } }, parseAs: "blob" })),
  });
  const failure = create.error ?? template.error;
  const submit = (event: FormEvent) => {
    event.preventDefault();
    create.mutate();
  };
  return (
    <section className={classes.way}>
      <h2>
        <FilePlus size="1.15em" />
        Start blank
      </h2>
      <p>Choose a rating scheme, and type the first failure mode, here or in Excel.</p>
      <Button size="sm" variant="default" onClick={open}>
        New analysis
      </Button>
      <Modal opened={opened} onClose={close} title="New analysis" size="44rem">
        <form onSubmit={submit}>
          <Stack>
            <TextInput
              data-autofocus
              label="Title"
              placeholder="The product, process or system that you analyse"
              value={title}
              onChange={(event) => setTitle(event.target.value)}
            />
            <Loaded query={schemes}>
              {(all) => (
                <Radio.Group label="Rating scheme" value={chosen} onChange={setScheme}>
                  <Stack gap="sm" mt="xs">
                    {all.map(({ id, name, audience }) => (
                      <Radio key={id} value={id} label={name} description={audience} />
                    ))}
                  </Stack>
                </Radio.Group>
              )}
            </Loaded>
            {failure && <Callout alert>{failure.message}</Callout>}
            <Group justify="space-between">
              <Button
                size="sm"
                variant="default"
                loading={template.isPending}
                disabled={!chosen}
                onClick={() => chosen && template.mutate(chosen)}
              >
                Blank Excel template for this scheme
              </Button>
              <Button type="submit" size="sm" loading={create.isPending}>
                Create
              </Button>
            </Group>
          </Stack>
        </form>
      </Modal>
    </section>
  );
}
