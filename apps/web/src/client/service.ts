import type { Service } from "@evenhand/protocol";
import { useEffect, useState } from "react";
import { request } from "./http";

let known: Service | undefined;

/** What this server offers. `undefined` until it has answered. */
export function useService(): Service | undefined {
  const [service, setService] = useState(known);
  useEffect(() => {
    if (known) return;
    request<Service>("GET", "/service").then((reply) => {
      if (!reply.ok) return;
      known = reply.value;
      setService(known);
    });
  }, []);
  return service;
}
