"""Holds the lines of a result against the drives that a document has."""


def drives(result):
    """The lines that are a drive or a brake, judged or not."""
    return [line for line in result["lines"] if line["status"] != "unrecognized" or line.get("unjudged")]


def wrong(result, expected, numbered=True):
    """What differs from drives such as `3 DRN90L4 valid|provisional voltage=AC400`."""
    found = drives(result)
    faults = [] if len(found) == len(expected) else [f"{len(found)} drives for {len(expected)}"]
    for line, drive in zip(found, expected, strict=False):
        number, name, statuses, *features = drive.split()
        read = {feature: str(value) for feature, value in line["configuration"].items()}
        if (
            (numbered and line["line"] != int(number))
            or name != (line["configuration"]["motor"] or read["brake"])
            or line["status"] not in statuses.split("|")
            or any(read.get(feature.split("=")[0]) != feature.split("=")[1] for feature in features)
        ):
            faults.append(drive)
    return faults
