import type { Builtin } from '../../syntax/pattern.ts';
import { windowStatements } from './dialogs.ts';
import { type Section, statement } from './entries.ts';

const WS_VISIBLE = 0x1000_0000;
const WS_BORDER = 0x80_0000;
const WS_VSCROLL = 0x20_0000;
const WS_TABSTOP = 0x1_0000;
const WS_EX_CLIENTEDGE = 0x200;

export interface ControlKind {
  readonly className: string;
  readonly help: string;
  /** The style bits that make the class this kind of control. It always has them. */
  readonly kindStyle?: number;
  /** These two hold where the statement gives no style. */
  readonly style?: number;
  readonly exStyle?: number;
  /** The operand after the id; `text` if absent. */
  readonly content?: string;
  /** Its position and size may be left out. */
  readonly placesItself?: boolean;
  /** The end of the pattern, and the routine. */
  readonly tail?: string;
  readonly routine?: string;
}

function button(kindStyle: number, help: string): ControlKind {
  return { className: 'Button', kindStyle, style: WS_TABSTOP, help };
}

function list(className: string, style: number, addMessage: string, help: string): ControlKind {
  const tail = `<addMessage=${addMessage}> !NewControl`;
  const routine = 'AddNoItems/AddInitialItems';
  return { className, style, exStyle: WS_EX_CLIENTEDGE, content: '[items()]', tail, routine, help };
}

function picture(className: 'Static' | 'Button', stretches: 0 | 1, help: string): ControlKind {
  const [style, message] = className === 'Static' ? [0, '%STM_SETIMAGE'] : [WS_TABSTOP, '%BM_SETIMAGE'];
  const tail = `<setMessage=${message}> <stretches=${stretches}>`;
  return { className, style, content: 'image', tail, routine: 'AddImageControl', help };
}

function edgeBar(className: string, style: number, help: string): ControlKind {
  return { className, style, placesItself: true, tail: '!NewControl', routine: 'KeepAtEdge', help };
}

export const CONTROL_KINDS: Readonly<Record<string, ControlKind>> = {
  BUTTON: button(0, 'a push button'),
  CHECKBOX: button(3 /* BS_AUTOCHECKBOX */, 'a check box'),
  CHECK3STATE: button(6 /* BS_AUTO3STATE */, 'a check box that can also be undecided'),
  OPTION: button(9 /* BS_AUTORADIOBUTTON */, 'an option button; %WS_GROUP starts a new group'),
  FRAME: { className: 'Button', kindStyle: 7 /* BS_GROUPBOX */, help: 'a frame with a caption' },
  LABEL: { className: 'Static', help: 'a label' },
  LINE: { className: 'Static', style: 0x12 /* SS_ETCHEDFRAME */, help: 'a line or a box' },
  TEXTBOX: {
    className: 'Edit',
    style: WS_TABSTOP | 0x80 /* ES_AUTOHSCROLL */,
    exStyle: WS_EX_CLIENTEDGE,
    help: 'a text box',
  },
  COMBOBOX: list('ComboBox', WS_TABSTOP | 0x102 /* CBS_SORT, CBS_DROPDOWN */, '%CB_ADDSTRING', 'a combo box'),
  LISTBOX: {
    ...list('ListBox', WS_TABSTOP | WS_VSCROLL | 2 /* LBS_SORT */, '%LB_ADDSTRING', 'a list box'),
    kindStyle: 1 /* LBS_NOTIFY */,
  },
  SCROLLBAR: { className: 'ScrollBar', routine: 'AddScrollBar', help: 'a scroll bar' },
  IMAGE: picture('Static', 0, 'a bitmap or an icon, from a resource or a file'),
  IMAGEX: picture('Static', 1, 'a bitmap or an icon, stretched to fit'),
  IMGBUTTON: picture('Button', 0, 'a button with a bitmap or an icon'),
  IMGBUTTONX: picture('Button', 1, 'a button with a bitmap or an icon stretched over it'),
  GRAPHIC: {
    className: 'Static',
    kindStyle: 0xd /* SS_OWNERDRAW */,
    tail: '!NewControl',
    routine: 'AddGraphicControl',
    help: 'a surface for GRAPHIC statements',
  },
  LISTVIEW: {
    className: 'SysListView32',
    style: WS_TABSTOP | 9 /* LVS_REPORT, LVS_SHOWSELALWAYS */,
    help: 'a list view',
  },
  TREEVIEW: {
    className: 'SysTreeView32',
    style: WS_TABSTOP | 0x27 /* TVS_HASBUTTONS, TVS_HASLINES, TVS_LINESATROOT, TVS_SHOWSELALWAYS */,
    tail: '!NewControl',
    routine: 'ReadyTreeCheckBoxes',
    help: 'a tree view',
  },
  PROGRESSBAR: { className: 'msctls_progress32', style: WS_BORDER, help: 'a progress bar' },
  HEADER: { className: 'SysHeader32', help: 'a row of column headings' },
  TAB: { className: 'SysTabControl32', style: WS_TABSTOP, help: 'a set of tabbed pages' },
  STATUSBAR: edgeBar('msctls_statusbar32', 3 /* CCS_BOTTOM */, 'a status bar along the bottom edge'),
  TOOLBAR: edgeBar('ToolbarWindow32', WS_BORDER | 0x801 /* TBSTYLE_FLAT, CCS_TOP */, 'a tool bar along the top edge'),
};

/** A style that is written also drops the usual extended style. */
function operands(content = 'text', placesItself = false): string {
  const styles = '[, [style <exStyle=0>] [, [exStyle]]]';
  const place = placesItself
    ? ` [, [x] [, [y] [, [width] [, [height] ${styles}]]]]`
    : `, x, y, width, height ${styles}`;
  return `dialog, id, ${content}${place} [CALL @callback]`;
}

export function addControl(word: string, kind: ControlKind): Builtin {
  const { className, kindStyle = 0, style = 0, exStyle = 0, content, tail = '', routine = 'AddControl' } = kind;
  const usual = `<className="${className}"> <kindStyle=${kindStyle | WS_VISIBLE}> <style=${style}> <exStyle=${exStyle}>`;
  return statement(
    `CONTROL ADD ${word} ${usual}, ${operands(content, kind.placesItself)} ${tail}`.trim(),
    routine,
    `Adds ${kind.help}.`,
  );
}

/** Words, operands after the id, routine and help of a statement for one kind of control. */
export type ControlForm = readonly [verb: string, operands: string, routine: string, help: string];

export function controlStatements(word: string, forms: readonly ControlForm[], constants = ''): Builtin[] {
  return forms.map(([verb, rest, routine, help]) =>
    statement(`${word} ${verb} dialog, id${constants}${rest}`, routine, help),
  );
}

function setImage([word, { tail }]: [string, ControlKind]): Builtin {
  return statement(
    `CONTROL SET ${word} dialog, id, image ${tail}`,
    'ControlSetImage',
    `Changes what an ${word} shows.`,
  );
}

export const CONTROLS: Section = {
  title: 'Controls',
  builtins: [
    ...Object.entries(CONTROL_KINDS).map(([word, kind]) => addControl(word, kind)),
    statement(
      `CONTROL ADD className <style=%WS_VISIBLE>, ${operands()}`,
      'AddControl',
      'Adds a control of any window class. A style must include %WS_VISIBLE for it to show.',
    ),
    ...windowStatements('CONTROL'),
    statement('CONTROL HANDLE dialog, id TO >handle', 'ControlHandle', "Gives a control's window handle."),
    statement('CONTROL KILL dialog, id', 'ControlKill', 'Removes a control.'),
    statement('CONTROL SET FOCUS dialog, id', 'ControlSetFocus', 'Sends keyboard input to a control.'),
    statement('CONTROL SET FONT dialog, id, handle', 'ControlSetFont', "Changes a control's font; 0 is the dialog's."),
    statement(
      'CONTROL GET CHECK dialog, id <message=%BM_GETCHECK> TO >check',
      'TellControl',
      'Reads a check box or option: 0 clear, 1 checked, 2 undecided.',
    ),
    statement('CONTROL SET CHECK dialog, id, check', 'ControlSetCheck', 'Checks or clears a check box or option.'),
    statement(
      'CONTROL SET OPTION dialog, id, firstId, lastId',
      'ControlSetOption',
      'Checks one option and clears the others in a range of ids.',
    ),
    ...Object.entries(CONTROL_KINDS)
      .filter(([, kind]) => kind.content === 'image')
      .map(setImage),
    statement(
      'FONT NEW face [, [points] [, [style] [, [charset] [, [pitch] [, [escapement]]]]]] TO >handle',
      'FontNew',
      'Makes a font. The style adds up 1 bold, 2 italic, 4 underline and 8 strikeout.',
    ),
    statement('FONT END handle', 'FontEnd', 'Frees a font.'),
  ],
};
