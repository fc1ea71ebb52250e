/** The attributes that say how to read a `src`, where detection cannot tell. Empty text means not set. */
export interface FileSettings {
  fileType: string;
  csvHeader: string;
  csvSeparator: string;
  encoding: string;
}

/** Only the file settings of an element, to pass on with a load. */
export function fileSettingsOf({ fileType, csvHeader, csvSeparator, encoding }: FileSettings): FileSettings {
  return { fileType, csvHeader, csvSeparator, encoding };
}
