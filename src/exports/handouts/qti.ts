import { hashOf } from '../../practice/draw.ts';
import { zip } from '../zip.ts';
import { paragraph, type QuizQuestion, type Span } from './quiz.ts';
import { element, plain, type Xml, xmlFile } from './xml.ts';

const RESPONSE = { respident: 'response1' };

const material = (html: string): Xml =>
  plain('material', [element('mattext', { texttype: 'text/html' }, html)]);

const metadata = (label: string, entry: string): Xml =>
  plain('qtimetadatafield', [plain('fieldlabel', label), plain('fieldentry', entry)]);

const feedback = (ident: string, html: string): Xml =>
  element('itemfeedback', { ident }, [plain('flow_mat', [material(html)])]);

function otherwiseShow(linkrefid: string): Xml {
  return element('respcondition', { continue: 'Yes' }, [
    plain('conditionvar', [element('other')]),
    element('displayfeedback', { feedbacktype: 'Response', linkrefid }),
  ]);
}

function credit({ centre, low, high }: Span): Xml {
  const range = plain('and', [element('vargte', RESPONSE, low), element('varlte', RESPONSE, high)]);
  return element('respcondition', { continue: 'No' }, [
    plain('conditionvar', [plain('or', [element('varequal', RESPONSE, centre), range])]),
    element('setvar', { action: 'Set', varname: 'SCORE' }, '100'),
  ]);
}

/** Canvas gives full marks to every number that is listed, so the slips can only be described. */
function slipsHtml({ mistakes }: QuizQuestion): string {
  const slips = mistakes.map(
    ({ centre, feedbackHtml }) => `<dt>If you got ${centre}</dt><dd>${feedbackHtml}</dd>`,
  );
  return (
    paragraph('Compare your working with the solution.') +
    (slips.length > 0 ? `<dl>${slips.join('')}</dl>` : '')
  );
}

function item(question: QuizQuestion, ident: string): Xml {
  return element('item', { ident, title: question.name }, [
    plain('itemmetadata', [
      plain('qtimetadata', [
        metadata('question_type', 'numerical_question'),
        metadata('points_possible', '1'),
      ]),
    ]),
    plain('presentation', [
      material(question.questionHtml),
      element('response_str', { ident: RESPONSE.respident, rcardinality: 'Single' }, [
        element('render_fib', { fibtype: 'Decimal' }, [element('response_label', { ident: 'answer1' })]),
      ]),
    ]),
    plain('resprocessing', [
      plain('outcomes', [
        element('decvar', { varname: 'SCORE', vartype: 'Decimal', minvalue: '0', maxvalue: '100' }),
      ]),
      otherwiseShow('general_fb'),
      ...question.credited.map(credit),
      otherwiseShow('general_incorrect_fb'),
    ]),
    feedback('general_fb', question.solutionHtml),
    feedback('general_incorrect_fb', slipsHtml(question)),
  ]);
}

function manifest(id: string, assessmentPath: string, settingsPath: string): Xml {
  const settingsType = 'associatedcontent/imscc_xmlv1p1/learning-application-resource';
  return element(
    'manifest',
    { identifier: `${id}_manifest`, xmlns: 'http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1' },
    [
      plain('metadata', [plain('schema', 'IMS Content'), plain('schemaversion', '1.1.3')]),
      element('organizations'),
      plain('resources', [
        element('resource', { identifier: id, type: 'imsqti_xmlv1p2' }, [
          element('file', { href: assessmentPath }),
          element('dependency', { identifierref: `${id}_settings` }),
        ]),
        element('resource', { identifier: `${id}_settings`, type: settingsType, href: settingsPath }, [
          element('file', { href: settingsPath }),
        ]),
      ]),
    ],
  );
}

/** A QTI 1.2 package, which Canvas imports as one quiz. */
export function qtiZip(title: string, questions: readonly QuizQuestion[]): Uint8Array {
  // From the content, so that one quiz is never taken for an update of another.
  const id = `ci_notebook_${hashOf(JSON.stringify([title, questions])).toString(16)}`;
  const [assessmentPath, settingsPath] = [`${id}/${id}.xml`, `${id}/assessment_meta.xml`];
  const items = questions.map((question, index) => item(question, `${id}_${index + 1}`));
  const assessment = element('questestinterop', { xmlns: 'http://www.imsglobal.org/xsd/ims_qtiasiv1p2' }, [
    element('assessment', { ident: id, title }, [element('section', { ident: 'root_section' }, items)]),
  ]);
  const settings = element('quiz', { identifier: id, xmlns: 'http://canvas.instructure.com/xsd/cccv1p0' }, [
    plain('title', title),
    plain('quiz_type', 'practice_quiz'),
    plain('points_possible', String(questions.length)),
    plain('show_correct_answers', 'true'),
    plain('scoring_policy', 'keep_highest'),
    plain('allowed_attempts', '-1'),
  ]);
  return zip({
    'imsmanifest.xml': xmlFile(manifest(id, assessmentPath, settingsPath)),
    [assessmentPath]: xmlFile(assessment),
    [settingsPath]: xmlFile(settings),
  });
}
