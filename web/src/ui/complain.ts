import { notifications } from "@mantine/notifications";

/** Tells of a request that failed, until the user dismisses it. */
export function complain(title: string): (error: Error) => void {
  return (error) => notifications.show({ title, message: error.message, autoClose: false });
}
