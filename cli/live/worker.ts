// The worker's side of `LiveWorker`.

import { writeSync } from "node:fs";
import { format } from "node:util";
import {
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  workerData,
} from "node:worker_threads";
import { Interrupted, interruptible, watched } from "../../tactics/clock.js";
import { documentService } from "./document-service.js";
import {
  type Answer,
  type Call,
  type Message,
  type Services,
  type Setup,
  STOPPED,
  UNREAD,
} from "./protocol.js";
import { replService } from "./repl-service.js";

const SERVICES: Services = { repl: replService, document: documentService };
/** Output without end must not bury a keystroke under notices. */
const MOST_UNREAD = 256;

const port = parentPort as MessagePort;
const { service, options, signals, queries } = workerData as Setup;
const post = (message: Message): void => port.postMessage(message);

console.log = console.error = (...items): void => void writeSync(2, `${format(...items)}\n`);

function notify(notice: unknown): void {
  for (let unread; (unread = Atomics.load(signals, UNREAD)) >= MOST_UNREAD;) {
    Atomics.wait(signals, UNREAD, unread, 1);
  }
  Atomics.add(signals, UNREAD, 1);
  post({ notice });
}

const methods = SERVICES[service](options as never, notify) as unknown as Record<
  string,
  (...args: unknown[]) => unknown
>;

/** It may run inside a proof, whose limits and failures are not its own. */
function answerQuery({ id, method, args }: Call): void {
  let result: unknown;
  try {
    result = interruptible(undefined, () =>
      watched(
        () => undefined,
        () => methods[method](...args),
      ),
    );
  } catch (error) {
    if (process.env.PROOFP_DEBUG) console.error(error);
  }
  post({ id, answer: { kind: "done", result } });
}

function answerCall({ id, method, args }: Call): Answer<unknown> {
  const isStopped = (): boolean => {
    for (let got; (got = receiveMessageOnPort(queries));) answerQuery(got.message as Call);
    return Atomics.load(signals, STOPPED) >= id;
  };
  try {
    return { kind: "done", result: interruptible(isStopped, () => methods[method](...args)) };
  } catch (error) {
    if (error instanceof Interrupted) return { kind: "interrupted" };
    if (process.env.PROOFP_DEBUG) console.error(error);
    throw error;
  }
}

port.on("message", (call: Call) => post({ id: call.id, answer: answerCall(call) }));
queries.on("message", answerQuery);
