/** The text of a file, in the encoding that its bytes show. */
export { decodeText } from '../../documents/io/encoding/detect';
