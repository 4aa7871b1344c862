// What a command is handed: the one way out for its messages and its document.
import type { Context, Emitter, Shown } from '../commands/command.js';
import { formatOf, type OutputFlags } from '../commands/flags.js';
import type { AnyDocument } from '../documents/schemas.js';
import type { Format } from '../render/formats.js';
import type { Section } from '../render/outline.js';
import { type Terminal, terminalText } from '../render/terminal.js';
import { exitOnSignals, print, tell, terminal } from './output.js';
import { showProgress } from './progress.js';
import { saverFor } from './saving.js';
import { addToStepSummary } from './step-summary.js';
import { omissionText, outlineOf, refuseUnsuited, render } from './views.js';

const drawn = (sections: readonly Section[], stream?: NodeJS.WriteStream): string =>
  terminalText([{ sections, warnings: [] }], terminal(stream));

const summarise = (shown: Shown): void => addToStepSummary(() => render(shown, 'markdown', terminal()));

function renderAndWarn(shown: Shown, format: Format, screen: Terminal): string {
  const omission = omissionText(shown, format);
  if (omission !== null) tell(omission);
  return render(shown, format, screen);
}

function emitterFor(
  type: AnyDocument['type'],
  flags: OutputFlags,
  cwd: string,
  stream: NodeJS.WriteStream,
): Emitter<AnyDocument> {
  const format = formatOf(flags);
  refuseUnsuited(format, type);
  const save = saverFor(flags, cwd);
  let hasShown = false;
  return {
    format,
    show(sections) {
      if (format !== 'table') return;
      hasShown = true;
      print(`${drawn(sections, stream)}\n`, stream);
    },
    emit(document) {
      // Printed even if saving fails, so that the measurement is not lost.
      try {
        save(document);
      } finally {
        const screen = terminal(stream);
        print(
          hasShown
            ? terminalText([{ ...outlineOf(document), sections: [] }], screen)
            : renderAndWarn([document], format, screen),
          stream,
        );
        summarise([document]);
      }
    },
  };
}

export function contextIn(cwd: string): Context {
  return {
    cwd,
    isInteractive: process.stderr.isTTY === true,
    print,
    show: (sections) => print(drawn(sections)),
    tell,
    progress: showProgress,
    exitOnSignals,
    emitter: (type, flags, stream = 'stdout') => emitterFor(type, flags, cwd, process[stream]),
    saver: (flags) => saverFor(flags, cwd),
    render: (shown, format) => renderAndWarn(shown, format, terminal()),
    addToStepSummary: summarise,
  };
}
