import { appendTo } from '../../core/collections/grouping';
import { LimitError } from '../../core/limits';
import { formatCount, quoted } from '../../text/english';
import type { OpenSet } from '../sets/problem-set';
import type { Delivery } from './deliveries';
import { foldedId, nameKey, namesAgree } from './names';
import type { Sender } from './sites';

// From deliveries to students. The site's own id comes first, then the ID in the hand-in, then the name. Two heaps of
// deliveries become one student only if nothing that is known of them disagrees. Otherwise both stay, and are flagged.

export interface Student {
  /** The same in a later marking with more hand-ins. */
  readonly key: string;
  readonly label: string;
  readonly senders: readonly Sender[];
  /** As their hand-ins give them. */
  readonly ids: readonly string[];
  readonly names: readonly string[];
  /** Those that count, in order. */
  readonly deliveries: readonly Delivery[];
  /** Those of earlier submissions. */
  readonly superseded: readonly Delivery[];
  /** For the lecturer alone, since they name other students. */
  readonly flags: string[];
}

const MOST_STUDENTS = 5_000;
const MOST_NAMED = 3;

type Heap = Delivery[];

const distinct = (texts: readonly (string | undefined)[]): string[] =>
  [...new Set(texts)].filter((text): text is string => Boolean(text));
export const handInsOf = (heap: readonly Delivery[]): OpenSet[] =>
  heap.flatMap((own) => (own.kind === 'hand-in' ? own.handIn : []));
const sendersOf = (heap: Heap): Sender[] => [
  ...new Map(heap.flatMap(({ sender }) => (sender ? [[keyOf(sender), sender]] : []))).values(),
];
const keyOf = ({ source, id }: Sender): string => `${source}: ${id}`;
const isFolder = ({ source }: Sender): boolean => source.startsWith('folders');

/** A team's hand-in is signed by one of them, so it says nothing of who the others are. */
const ownHandIns = (heap: Heap): OpenSet[] => handInsOf(heap.filter(({ team = [] }) => team.length <= 1));

function idsOf(heap: Heap): string[] {
  const bySite = distinct(sendersOf(heap).map(({ studentId }) => studentId));
  return distinct((bySite.length > 0 ? bySite : ownHandIns(heap).map(({ studentId }) => studentId)).map(foldedId));
}

function namesOf(heap: Heap): string[] {
  const signed = distinct(ownHandIns(heap).map(({ name }) => name.trim()));
  return signed.length > 0 ? signed : distinct(heap.map(({ sender, name }) => sender?.name ?? name));
}

export function studentsIn(deliveries: readonly Delivery[]): Student[] {
  const first = new Map<string, Heap>();
  deliveries.forEach((delivery, index) => {
    const signature = [idsOf([delivery]), namesOf([delivery]).map(nameKey)].flat().join('/');
    appendTo(first, delivery.sender ? keyOf(delivery.sender) : signature || String(index), delivery);
  });
  const byMail = joined([...first.values()], (heap) =>
    distinct(sendersOf(heap).map(({ email = '' }) => foldedId(email))),
  );
  const heaps = joined(joined(byMail, idsOf), (heap) => namesOf(heap).map(nameKey));
  if (heaps.length > MOST_STUDENTS)
    throw new LimitError(`That is more than the limit of ${formatCount(MOST_STUDENTS)} students at a time.`);
  const students = heaps.map(studentOf);
  const flagAlike = (
    keysOf: (heap: Heap) => string[],
    say: (others: string, index: number) => string | false,
  ): void => {
    for (const group of groupsBy([...heaps.keys()], (index) => keysOf(heaps[index])).filter(({ length }) => length > 1))
      for (const index of group) {
        const others = group
          .slice(0, MOST_NAMED + 1)
          .filter((other) => other !== index)
          .slice(0, MOST_NAMED);
        const more = group.length - 1 - others.length;
        const flag = say(
          others.map((other) => students[other].label).join(', ') + (more > 0 ? ` and ${more} more` : ''),
          index,
        );
        if (flag) students[index].flags.push(flag);
      }
  };
  flagAlike(idsOf, (others) => `The same student ID is also given by ${others}. They are marked apart.`);
  // A site's id tells two students of one name apart.
  flagAlike(
    (heap) => namesOf(heap).map(nameKey),
    (others, index) =>
      sendersOf(heaps[index]).every(isFolder) && `The same name is also that of ${others}. They are marked apart.`,
  );
  flagAlike(drawnWorkOf, (others) => `This hand-in is the same as that of ${others}, down to where its states stand.`);
  const timesNamed = new Map(
    groupsBy(students, ({ senders }) => distinct(senders.map(({ name }) => name))).map((group) => [
      group[0].senders[0].name,
      group.length,
    ]),
  );
  for (const student of students)
    student.flags.push(
      ...doubtsAboutSignature(student, (name) => (timesNamed.get(name) ?? 0) < Math.max(2, students.length)),
    );
  return students;
}

function groupsBy<Item>(items: readonly Item[], keysOf: (item: Item) => string[]): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) for (const key of new Set(keysOf(item))) appendTo(groups, key, item);
  return [...groups.values()];
}

/** Joins the heaps that share a key, where all that share it can be one student. */
function joined(heaps: readonly Heap[], keysOf: (heap: Heap) => string[]): Heap[] {
  const result = new Map(heaps.map((heap) => [heap, heap]));
  const taken = new Set<Heap>();
  for (const group of groupsBy(heaps, keysOf)) {
    const sources = group.flatMap((heap) => sendersOf(heap).map(({ source }) => source));
    const [ids, names] = [
      distinct(group.flatMap(idsOf)),
      distinct([...group.flatMap(namesOf), ...group.flatMap(sendersOf).map((own) => (isFolder(own) ? '' : own.name))]),
    ];
    const agrees =
      new Set(sources).size === sources.length && ids.length <= 1 && names.every((name) => namesAgree(name, names[0]));
    if (group.length < 2 || !agrees || group.some((heap) => taken.has(heap))) continue;
    for (const heap of group) taken.add(heap);
    for (const heap of group.slice(1)) result.delete(heap);
    result.set(group[0], group.flat());
  }
  return [...result.values()];
}

function studentOf(heap: Heap): Student {
  const senders = sendersOf(heap).sort((a, b) => Number(isFolder(a)) - Number(isFolder(b)));
  const { name = '', studentId = '' } = handInsOf(heap).at(-1) ?? {};
  const signed =
    name.trim() && studentId.trim() ? `${name.trim()} (${studentId.trim()})` : name.trim() || studentId.trim();
  const label = senders.at(0)?.label ?? (signed || (heap[0].name ?? heap[0].place));
  const latest = new Map<string | undefined, number>();
  for (const { sender, submitted } of heap)
    if (submitted) latest.set(sender?.source, Math.max(submitted.order, latest.get(sender?.source) ?? -Infinity));
  const counts = ({ sender, submitted }: Delivery): boolean =>
    !submitted || submitted.order === latest.get(sender?.source);
  const [ids, names] = [idsOf(heap), namesOf(heap)];
  const key = senders[0] && !isFolder(senders[0]) ? keyOf(senders[0]) : `${ids.join()}/${nameKey(label)}`;
  return {
    key,
    label,
    senders,
    ids,
    names,
    deliveries: heap.filter(counts),
    superseded: heap.filter((own) => !counts(own)),
    flags: [],
  };
}

/** The answers of a hand-in in which the student has placed some states. Others are alike whenever they are right. */
function drawnWorkOf(heap: Heap): string[] {
  const last = heap.findLast(({ kind }) => kind === 'hand-in');
  if (last?.kind !== 'hand-in' || (last.team && last.sender !== last.team[0])) return [];
  const work = last.handIn.work.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const isPlaced = work.some(
    ({ answer }) => answer?.kind === 'hand' && answer.value.isDrawing && answer.value.moved.length > 0,
  );
  return isPlaced ? [JSON.stringify(work.map(({ id, answer }) => [id, answer]))] : [];
}

/** `isOwn` is false of a name that the site gives to all, as in blind marking. */
function doubtsAboutSignature({ deliveries }: Student, isOwn: (name: string) => boolean): string[] {
  return distinct(
    deliveries.map((delivery) => {
      const { sender, team = sender ? [sender] : [] } = delivery;
      if (delivery.kind !== 'hand-in' || !sender || isFolder(sender)) return undefined;
      const { name, studentId } = delivery.handIn;
      const fits = (own: Sender): boolean =>
        (!own.name || !isOwn(own.name) || namesAgree(own.name, name)) &&
        (!own.studentId || !studentId.trim() || foldedId(own.studentId) === foldedId(studentId));
      return team.some(fits)
        ? undefined
        : `The hand-in is signed ${quoted([name, studentId].filter(Boolean).join(', '))}, but came from ${sender.label}.`;
    }),
  );
}
