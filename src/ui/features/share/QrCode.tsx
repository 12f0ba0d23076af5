import type { ReactNode } from 'react';
import { encode } from 'uqr';
import { formatCount } from '../../../text/english';
import { LocalWarning } from '../../components/LinkField';

/** What the largest QR code holds at the lowest level of error correction. */
const LONGEST = 2_953;
/** Beyond this, the squares are too small for the back of a room. */
const COMFORTABLE = 800;

const SHORTER = 'For an opened file, “Edit as plain text” makes it shorter.';

export default function QrCode({ url }: { url: string }): ReactNode {
  if (url.length > LONGEST)
    return (
      <p className="error-text" role="alert">
        The link has {formatCount(url.length)} characters, and the limit of a QR code is {formatCount(LONGEST)}.{' '}
        {SHORTER}
      </p>
    );
  const { data, size } = encode(url, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) => row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <>
      <svg
        className="qr-code"
        role="img"
        aria-label="QR code of the link"
        viewBox={`0 0 ${size} ${size}`}
        shapeRendering="crispEdges"
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={squares.join('')} fill="#000" />
      </svg>
      {url.length > COMFORTABLE && (
        <p className="note">The link is long, so the code is dense, and may not scan from far away. {SHORTER}</p>
      )}
      <LocalWarning />
    </>
  );
}
