import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';

/* Readers that grade as Moodle and Canvas are documented to. They share no code with the exporters. */

export const parseXml = (text) =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, 'text/xml');
export const unzipText = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, file]) => [path, strFromU8(file)]));
const all = (node, name) => [...node.getElementsByTagName(name)];
const textOf = (node, name) => all(node, name)[0].textContent.trim();

/** The first answer that matches wins. */
export function readMoodle(xml) {
  const questions = all(parseXml(xml), 'question');
  const numerical = questions.filter((question) => question.getAttribute('type') === 'numerical');
  return {
    category: textOf(questions[0], 'text'),
    graders: numerical.map((question) => (typed) => {
      const answer = all(question, 'answer').find((candidate) => {
        const centre = textOf(candidate, 'text');
        return centre === '*' || Math.abs(typed - centre) <= Number(textOf(candidate, 'tolerance'));
      });
      return { score: Number(answer.getAttribute('fraction')), feedback: textOf(answer, 'feedback') };
    }),
  };
}

/** Canvas gives full marks to every numeric condition, whatever score it sets. */
export function readQti(bytes) {
  const files = unzipText(bytes);
  const resource = all(parseXml(files['imsmanifest.xml']), 'resource').find(
    (node) => node.getAttribute('type') === 'imsqti_xmlv1p2',
  );
  const quiz = parseXml(files[all(resource, 'file')[0].getAttribute('href')]);
  return {
    title: all(quiz, 'assessment')[0].getAttribute('title'),
    graders: all(quiz, 'item').map((item) => (typed) => {
      const isListed =
        all(item, 'varequal').some((node) => Number(node.textContent) === typed) ||
        all(item, 'and').some(
          (range) => typed >= textOf(range, 'vargte') && typed <= textOf(range, 'varlte'),
        );
      return { score: isListed ? 100 : 0 };
    }),
  };
}
