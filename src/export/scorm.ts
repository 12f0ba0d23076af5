import { strToU8, zipSync } from 'fflate';
import { InputError } from '../core/errors';
import { escapeMarkup } from '../formats/export/markup';
import { encodeLink } from '../teaching/document/document';
import { fingerprintOf, forStudents, PACKED_SET, type ProblemSet } from '../teaching/sets/problem-set';

/** A package runs from the course site's own address, so it has no service worker. */
export function belongsInPackage(path: string): boolean {
  return !/^(sw\.js|workbox-.*\.js)$/.test(path);
}

/** A SCORM 1.2 package with the app's files, by their paths, and one practice set. */
export function scormPackage(set: ProblemSet, app: Readonly<Record<string, Uint8Array>>): Uint8Array {
  if (set.mode === 'marked')
    throw new InputError(
      'A package judges on the student’s machine, so it needs the solutions. Only a set with “mode: practice” can be packed.',
    );
  const page = new TextDecoder().decode(app['index.html']);
  const tag = `<meta name="${PACKED_SET}" content="${encodeLink({ activity: forStudents(set) })}" />`;
  const files = { ...app, 'index.html': strToU8(page.replace('</head>', `${tag}\n</head>`)) };
  return zipSync({ 'imsmanifest.xml': strToU8(manifestOf(set, Object.keys(files))), ...files });
}

function manifestOf(set: ProblemSet, paths: readonly string[]): string {
  const title = `<title>${escapeMarkup(set.title)}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="quotient-${fingerprintOf(set)}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      ${title}
      <item identifier="set" identifierref="app" isvisible="true">
        ${title}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="app" type="webcontent" adlcp:scormtype="sco" href="index.html">
${paths.map((path) => `      <file href="${escapeMarkup(encodeURI(path))}" />`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}
