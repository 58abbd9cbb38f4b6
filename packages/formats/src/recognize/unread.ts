// Formats that are recognized only to say what they are, and how to convert them.
import { latin1 } from "../bytes/latin1.js";
import { PICKLE_REFUSAL } from "../numpy/read-npy.js";

const PYTORCH =
  "it is a PyTorch file, which is a pickle that can run code, and is never read. " +
  'If you trust it, convert it: numpy.save("patterns.npy", torch.load(path).numpy()).';

const picture = (format: string): string =>
  `it is a picture in ${format} format, which is not read. Save it as PNG.`;
const packed = (format: string): string =>
  `it is packed with ${format}. Unpack it, and give its files or its folder.`;
const workbook = (format: string): string =>
  `it is a spreadsheet workbook in ${format} format, which is not read. Save it as xlsx or CSV.`;
const arrays = (what: string, load: string): string =>
  `it is ${what}, which is not read. Load it with ${load}, and save the array with numpy.save.`;

/** Each is tried on the first bytes. Where a signature is a word, what follows it is no table's. */
/* eslint-disable no-control-regex -- signatures are bytes */
const SIGNATURES: readonly (readonly [signature: RegExp, advice: string])[] = [
  [/^\x80\x02\x8a\x0al\xfc\x9cF/, PYTORCH],
  [/^(\x80[\x02-\x05]|\(?[ld]p0\n|c(numpy|copy_reg)[\w.]*\n\w+\n|\]q\0|\}q\0)/, PICKLE_REFUSAL],
  [
    /^x[\x01\x9c\xda]|^x\^.{0,64}[\0-\x08]/s,
    `it is packed with zlib, as by joblib. If so, ${PICKLE_REFUSAL}`,
  ],
  [/^.{4}\0{4}\{"/s, arrays("a safetensors file", "safetensors.numpy.load_file")],
  [/^PAR1\x15/, arrays("a Parquet table", "pandas.read_parquet")],
  [/^(ARROW1|FEA1)\0/, arrays("an Arrow or Feather table", "pandas.read_feather")],
  [/^SQLite format 3\0/, arrays("an SQLite database", "pandas.read_sql")],
  [/^CDF[\x01\x02\x05]/, arrays("a classic NetCDF file", "scipy.io.netcdf_file")],
  [/^(.{344}n[+i]1|.{4}n[+i]2)\0/s, arrays("a NIfTI image", "nibabel.load")],
  [/^.{128}DICM\x02/s, arrays("a DICOM image", "pydicom.dcmread")],
  [/^SIMPLE {2}= /, arrays("a FITS image", "astropy.io.fits")],
  [
    /^(RD[ABX][23]\n|X\n\0\0\0[\x02\x03])/,
    "it is R data, which is not read. In R, save it with write.csv.",
  ],
  [/^Octave-1-[LB]/, "it is in Octave's binary format. In Octave, save it with save -v7."],
  [/^\xd0\xcf\x11\xe0/, workbook("the old xls or an encrypted")],
  [/^GIF8[79]a.{0,64}[\0-\x08\x80-\xff]/s, picture("GIF")],
  [/^RIFF.{4}WEBP/s, picture("WebP")],
  [/^\0.{3}ftyp(hei[cx]|mif1|avi[fs])/s, picture("HEIC or AVIF")],
  [/^(\0\0\0\x0cjP {2}|\xff\x4f\xff\x51)/, picture("JPEG 2000")],
  [/^(\0\0\0\x0cJXL |\xff\x0a.{0,64}[\0-\x08])/s, picture("JPEG XL")],
  [/^8BPS\0/, picture("Photoshop")],
  [/^%PDF-\d/, picture("PDF")],
  [/^(<\?xml[^]*)?<svg[\s>]/, picture("SVG")],
  [
    /^(RIFF.{4}(AVI |WAVE)|\0.{3}ftyp|\x1aE\xdf\xa3)/s,
    "it is a video or a sound, which is not read. Save its frames as PNG, or its samples with numpy.save.",
  ],
  [/^BZh[1-9]1AY&SY/, packed("bzip2")],
  [/^\xfd7zXZ\0/, packed("xz")],
  [/^\x28\xb5\x2f\xfd/, packed("Zstandard")],
  [/^7z\xbc\xaf/, packed("7-Zip")],
  [/^Rar!\x1a/, packed("RAR")],
  [/^\x1f\x8b/, packed("gzip twice")],
  [/^.{257}ustar[\0 ]/s, packed("tar")],
];
/* eslint-enable no-control-regex */

const ZIP_MEMBERS: readonly (readonly [member: RegExp, advice: string])[] = [
  [/(^|\/)data\.pkl$/, PYTORCH],
  [/^xl\/workbook\.bin$/, workbook("xlsb")],
  [/^content\.xml$/, workbook("OpenDocument")],
  [/^Index\/Document\.iwa$/, workbook("Numbers")],
  [
    /^(word\/document|ppt\/presentation)\.xml$/,
    "it is a document. Save its table as CSV, or its pictures as PNG.",
  ],
];

/** What a file is and what to do with it, if its format is known but not read. */
export function adviceOnFile(bytes: Uint8Array): string | undefined {
  const start = latin1(bytes.subarray(0, 512));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** The same for a zip archive, from the names of its files. */
export function adviceOnZip(names: readonly string[]): string | undefined {
  if (names.some((name) => name.endsWith(".npy"))) return undefined;
  return ZIP_MEMBERS.find(([member]) => names.some((name) => member.test(name)))?.[1];
}
