// A file of the user's, ready to be sent.

import { product } from "./product.js";

/** Gives its content in Base64. `command` is the one that takes a larger file. */
export const readFile = (file, command) =>
  new Promise((resolve, reject) => {
    if (file.size > product.largest_file) {
      throw new Error(
        `${file.name} is past the limit of ${product.largest_file / 1e6} MB; use configurator ${command}.`,
      );
    }
    const reader = new FileReader();
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.readAsDataURL(file);
  });
