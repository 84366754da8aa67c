// The inputs, machines and features of the product that is served.

export const product = await (await fetch("internal/description")).json();

export const features = new Map(product.features.map((feature) => [feature.name, feature]));

export const featureTitle = (name) => features.get(name)?.title ?? name;

export const shortTitle = (name) => featureTitle(name).replace(" from the catalog", "");

export const machineOf = (request) => product.machines.find(({ name }) => name === request.application?.machine);

export const keyOf = ({ section, name }) => (section ? `${section}.${name}` : name);

export const inputOf = (key, request) =>
  [...product.inputs, ...(machineOf(request)?.inputs ?? [])].find((input) => keyOf(input) === key);

/** A machine needs some figures of the application, and takes the default of others as an assumption. */
export function onMachine(input, machine) {
  const among = (names) => input.section === "application" && Boolean(names?.includes(input.name));
  return {
    ...input,
    required: input.required || among(machine?.needs),
    assumed: input.assumed || among(machine?.assumes),
  };
}

export const isWarning = (note) => product.warnings.some((start) => note.startsWith(start));
