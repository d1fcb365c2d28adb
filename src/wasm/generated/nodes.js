// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

/** @import { Tape } from "../tape.js" */
/** @typedef {{ kind: string, [key: string]: unknown }} Node */

/**
 * Builds the AST. `words` is a view of the module's memory, which is valid only during this call.
 * @type {(tape: Tape, words: Int32Array) => Node}
 */
export function buildDocument(tape, words) {
  tape.words = words;
  return readDocument(tape);
}

/** @type {(tape: Tape) => Node} */
function readDocument(tape) {
  const $definitions = readListOfDefinition(tape);
  const loc = tape.location();
  return loc ? { kind: "Document", definitions: $definitions, loc } : { kind: "Document", definitions: $definitions };
}

/** @type {(tape: Tape) => Node} */
function readName(tape) {
  const $value = tape.text();
  const loc = tape.location();
  return loc ? { kind: "Name", value: $value, loc } : { kind: "Name", value: $value };
}

/** @type {(tape: Tape) => Node} */
function readTemplateHole(tape) {
  const $text = tape.text();
  const loc = tape.location();
  return loc ? { kind: "TemplateHole", text: $text, loc } : { kind: "TemplateHole", text: $text };
}

/** @type {(tape: Tape) => Node} */
function readOperationDefinition(tape) {
  const shape = tape.word();
  const $operation = tape.text();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = shape & 2 ? readName(tape) : undefined;
  const $variableDefinitions = shape & 4 ? readListOfVariableDefinition(tape) : undefined;
  const $directives = shape & 8 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $selectionSet = readSelectionSet(tape);
  const loc = tape.location();
  switch (shape & 15) {
    case 0: return loc ? { kind: "OperationDefinition", operation: $operation, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, selectionSet: $selectionSet };
    case 1: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, selectionSet: $selectionSet };
    case 2: return loc ? { kind: "OperationDefinition", operation: $operation, name: $name, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, name: $name, selectionSet: $selectionSet };
    case 3: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, selectionSet: $selectionSet };
    case 4: return loc ? { kind: "OperationDefinition", operation: $operation, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet };
    case 5: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet };
    case 6: return loc ? { kind: "OperationDefinition", operation: $operation, name: $name, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, name: $name, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet };
    case 7: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, variableDefinitions: $variableDefinitions, selectionSet: $selectionSet };
    case 8: return loc ? { kind: "OperationDefinition", operation: $operation, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, directives: $directives, selectionSet: $selectionSet };
    case 9: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, directives: $directives, selectionSet: $selectionSet };
    case 10: return loc ? { kind: "OperationDefinition", operation: $operation, name: $name, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, name: $name, directives: $directives, selectionSet: $selectionSet };
    case 11: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, directives: $directives, selectionSet: $selectionSet };
    case 12: return loc ? { kind: "OperationDefinition", operation: $operation, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet };
    case 13: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet };
    case 14: return loc ? { kind: "OperationDefinition", operation: $operation, name: $name, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, name: $name, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet };
    default: return loc ? { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "OperationDefinition", operation: $operation, description: $description, name: $name, variableDefinitions: $variableDefinitions, directives: $directives, selectionSet: $selectionSet };
  }
}

/** @type {(tape: Tape) => Node} */
function readVariableDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $variable = readDeclaredVariable(tape);
  const $type = readTypeAnnotation(tape);
  const $defaultValue = shape & 2 ? readValue(tape) : undefined;
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "VariableDefinition", variable: $variable, type: $type, loc } : { kind: "VariableDefinition", variable: $variable, type: $type };
    case 1: return loc ? { kind: "VariableDefinition", description: $description, variable: $variable, type: $type, loc } : { kind: "VariableDefinition", description: $description, variable: $variable, type: $type };
    case 2: return loc ? { kind: "VariableDefinition", variable: $variable, type: $type, defaultValue: $defaultValue, loc } : { kind: "VariableDefinition", variable: $variable, type: $type, defaultValue: $defaultValue };
    case 3: return loc ? { kind: "VariableDefinition", description: $description, variable: $variable, type: $type, defaultValue: $defaultValue, loc } : { kind: "VariableDefinition", description: $description, variable: $variable, type: $type, defaultValue: $defaultValue };
    case 4: return loc ? { kind: "VariableDefinition", variable: $variable, type: $type, directives: $directives, loc } : { kind: "VariableDefinition", variable: $variable, type: $type, directives: $directives };
    case 5: return loc ? { kind: "VariableDefinition", description: $description, variable: $variable, type: $type, directives: $directives, loc } : { kind: "VariableDefinition", description: $description, variable: $variable, type: $type, directives: $directives };
    case 6: return loc ? { kind: "VariableDefinition", variable: $variable, type: $type, defaultValue: $defaultValue, directives: $directives, loc } : { kind: "VariableDefinition", variable: $variable, type: $type, defaultValue: $defaultValue, directives: $directives };
    default: return loc ? { kind: "VariableDefinition", description: $description, variable: $variable, type: $type, defaultValue: $defaultValue, directives: $directives, loc } : { kind: "VariableDefinition", description: $description, variable: $variable, type: $type, defaultValue: $defaultValue, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readSelectionSet(tape) {
  const $selections = readListOfSelection(tape);
  const loc = tape.location();
  return loc ? { kind: "SelectionSet", selections: $selections, loc } : { kind: "SelectionSet", selections: $selections };
}

/** @type {(tape: Tape) => Node} */
function readField(tape) {
  const shape = tape.word();
  const $alias = shape & 1 ? readName(tape) : undefined;
  const $name = readName(tape);
  const $arguments = shape & 2 ? readListOfArgument(tape) : undefined;
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $selectionSet = shape & 8 ? readSelectionSet(tape) : undefined;
  const loc = tape.location();
  switch (shape & 15) {
    case 0: return loc ? { kind: "Field", name: $name, loc } : { kind: "Field", name: $name };
    case 1: return loc ? { kind: "Field", alias: $alias, name: $name, loc } : { kind: "Field", alias: $alias, name: $name };
    case 2: return loc ? { kind: "Field", name: $name, arguments: $arguments, loc } : { kind: "Field", name: $name, arguments: $arguments };
    case 3: return loc ? { kind: "Field", alias: $alias, name: $name, arguments: $arguments, loc } : { kind: "Field", alias: $alias, name: $name, arguments: $arguments };
    case 4: return loc ? { kind: "Field", name: $name, directives: $directives, loc } : { kind: "Field", name: $name, directives: $directives };
    case 5: return loc ? { kind: "Field", alias: $alias, name: $name, directives: $directives, loc } : { kind: "Field", alias: $alias, name: $name, directives: $directives };
    case 6: return loc ? { kind: "Field", name: $name, arguments: $arguments, directives: $directives, loc } : { kind: "Field", name: $name, arguments: $arguments, directives: $directives };
    case 7: return loc ? { kind: "Field", alias: $alias, name: $name, arguments: $arguments, directives: $directives, loc } : { kind: "Field", alias: $alias, name: $name, arguments: $arguments, directives: $directives };
    case 8: return loc ? { kind: "Field", name: $name, selectionSet: $selectionSet, loc } : { kind: "Field", name: $name, selectionSet: $selectionSet };
    case 9: return loc ? { kind: "Field", alias: $alias, name: $name, selectionSet: $selectionSet, loc } : { kind: "Field", alias: $alias, name: $name, selectionSet: $selectionSet };
    case 10: return loc ? { kind: "Field", name: $name, arguments: $arguments, selectionSet: $selectionSet, loc } : { kind: "Field", name: $name, arguments: $arguments, selectionSet: $selectionSet };
    case 11: return loc ? { kind: "Field", alias: $alias, name: $name, arguments: $arguments, selectionSet: $selectionSet, loc } : { kind: "Field", alias: $alias, name: $name, arguments: $arguments, selectionSet: $selectionSet };
    case 12: return loc ? { kind: "Field", name: $name, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "Field", name: $name, directives: $directives, selectionSet: $selectionSet };
    case 13: return loc ? { kind: "Field", alias: $alias, name: $name, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "Field", alias: $alias, name: $name, directives: $directives, selectionSet: $selectionSet };
    case 14: return loc ? { kind: "Field", name: $name, arguments: $arguments, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "Field", name: $name, arguments: $arguments, directives: $directives, selectionSet: $selectionSet };
    default: return loc ? { kind: "Field", alias: $alias, name: $name, arguments: $arguments, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "Field", alias: $alias, name: $name, arguments: $arguments, directives: $directives, selectionSet: $selectionSet };
  }
}

/** @type {(tape: Tape) => Node} */
function readArgument(tape) {
  const $name = readName(tape);
  const $value = readValue(tape);
  const loc = tape.location();
  return loc ? { kind: "Argument", name: $name, value: $value, loc } : { kind: "Argument", name: $name, value: $value };
}

/** @type {(tape: Tape) => Node} */
function readFragmentArgument(tape) {
  const $name = readName(tape);
  const $value = readValue(tape);
  const loc = tape.location();
  return loc ? { kind: "FragmentArgument", name: $name, value: $value, loc } : { kind: "FragmentArgument", name: $name, value: $value };
}

/** @type {(tape: Tape) => Node} */
function readFragmentSpread(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $arguments = shape & 1 ? readListOfFragmentArgument(tape) : undefined;
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "FragmentSpread", name: $name, loc } : { kind: "FragmentSpread", name: $name };
    case 1: return loc ? { kind: "FragmentSpread", name: $name, arguments: $arguments, loc } : { kind: "FragmentSpread", name: $name, arguments: $arguments };
    case 2: return loc ? { kind: "FragmentSpread", name: $name, directives: $directives, loc } : { kind: "FragmentSpread", name: $name, directives: $directives };
    default: return loc ? { kind: "FragmentSpread", name: $name, arguments: $arguments, directives: $directives, loc } : { kind: "FragmentSpread", name: $name, arguments: $arguments, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readInlineFragment(tape) {
  const shape = tape.word();
  const $typeCondition = shape & 1 ? readNamedType(tape) : undefined;
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $selectionSet = readSelectionSet(tape);
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "InlineFragment", selectionSet: $selectionSet, loc } : { kind: "InlineFragment", selectionSet: $selectionSet };
    case 1: return loc ? { kind: "InlineFragment", typeCondition: $typeCondition, selectionSet: $selectionSet, loc } : { kind: "InlineFragment", typeCondition: $typeCondition, selectionSet: $selectionSet };
    case 2: return loc ? { kind: "InlineFragment", directives: $directives, selectionSet: $selectionSet, loc } : { kind: "InlineFragment", directives: $directives, selectionSet: $selectionSet };
    default: return loc ? { kind: "InlineFragment", typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "InlineFragment", typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet };
  }
}

/** @type {(tape: Tape) => Node} */
function readFragmentDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $variableDefinitions = shape & 2 ? readListOfVariableDefinition(tape) : undefined;
  const $typeCondition = readNamedType(tape);
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $selectionSet = readSelectionSet(tape);
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "FragmentDefinition", name: $name, typeCondition: $typeCondition, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", name: $name, typeCondition: $typeCondition, selectionSet: $selectionSet };
    case 1: return loc ? { kind: "FragmentDefinition", description: $description, name: $name, typeCondition: $typeCondition, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", description: $description, name: $name, typeCondition: $typeCondition, selectionSet: $selectionSet };
    case 2: return loc ? { kind: "FragmentDefinition", name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, selectionSet: $selectionSet };
    case 3: return loc ? { kind: "FragmentDefinition", description: $description, name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", description: $description, name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, selectionSet: $selectionSet };
    case 4: return loc ? { kind: "FragmentDefinition", name: $name, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", name: $name, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet };
    case 5: return loc ? { kind: "FragmentDefinition", description: $description, name: $name, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", description: $description, name: $name, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet };
    case 6: return loc ? { kind: "FragmentDefinition", name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet };
    default: return loc ? { kind: "FragmentDefinition", description: $description, name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet, loc } : { kind: "FragmentDefinition", description: $description, name: $name, variableDefinitions: $variableDefinitions, typeCondition: $typeCondition, directives: $directives, selectionSet: $selectionSet };
  }
}

/** @type {(tape: Tape) => Node} */
function readDirectiveAnnotation(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $arguments = shape & 1 ? readListOfArgument(tape) : undefined;
  const loc = tape.location();
  switch (shape & 1) {
    case 0: return loc ? { kind: "Directive", name: $name, loc } : { kind: "Directive", name: $name };
    default: return loc ? { kind: "Directive", name: $name, arguments: $arguments, loc } : { kind: "Directive", name: $name, arguments: $arguments };
  }
}

/** @type {(tape: Tape) => Node} */
function readVariable(tape) {
  const $name = readName(tape);
  const loc = tape.location();
  return loc ? { kind: "Variable", name: $name, loc } : { kind: "Variable", name: $name };
}

/** @type {(tape: Tape) => Node} */
function readIntValue(tape) {
  const $value = tape.text();
  const loc = tape.location();
  return loc ? { kind: "IntValue", value: $value, loc } : { kind: "IntValue", value: $value };
}

/** @type {(tape: Tape) => Node} */
function readFloatValue(tape) {
  const $value = tape.text();
  const loc = tape.location();
  return loc ? { kind: "FloatValue", value: $value, loc } : { kind: "FloatValue", value: $value };
}

/** @type {(tape: Tape) => Node} */
function readStringValue(tape) {
  const $value = tape.text();
  const $block = tape.word() === 1;
  const loc = tape.location();
  return loc ? { kind: "StringValue", value: $value, block: $block, loc } : { kind: "StringValue", value: $value, block: $block };
}

/** @type {(tape: Tape) => Node} */
function readBooleanValue(tape) {
  const $value = tape.word() === 1;
  const loc = tape.location();
  return loc ? { kind: "BooleanValue", value: $value, loc } : { kind: "BooleanValue", value: $value };
}

/** @type {(tape: Tape) => Node} */
function readNullValue(tape) {
  const loc = tape.location();
  return loc ? { kind: "NullValue", loc } : { kind: "NullValue" };
}

/** @type {(tape: Tape) => Node} */
function readEnumValue(tape) {
  const $value = tape.text();
  const loc = tape.location();
  return loc ? { kind: "EnumValue", value: $value, loc } : { kind: "EnumValue", value: $value };
}

/** @type {(tape: Tape) => Node} */
function readListValue(tape) {
  const $values = readListOfValue(tape);
  const loc = tape.location();
  return loc ? { kind: "ListValue", values: $values, loc } : { kind: "ListValue", values: $values };
}

/** @type {(tape: Tape) => Node} */
function readObjectValue(tape) {
  const $fields = readListOfObjectField(tape);
  const loc = tape.location();
  return loc ? { kind: "ObjectValue", fields: $fields, loc } : { kind: "ObjectValue", fields: $fields };
}

/** @type {(tape: Tape) => Node} */
function readObjectField(tape) {
  const $name = readName(tape);
  const $value = readValue(tape);
  const loc = tape.location();
  return loc ? { kind: "ObjectField", name: $name, value: $value, loc } : { kind: "ObjectField", name: $name, value: $value };
}

/** @type {(tape: Tape) => Node} */
function readSchemaDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $operationTypes = readListOfRootOperationTypeDefinition(tape);
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "SchemaDefinition", operationTypes: $operationTypes, loc } : { kind: "SchemaDefinition", operationTypes: $operationTypes };
    case 1: return loc ? { kind: "SchemaDefinition", description: $description, operationTypes: $operationTypes, loc } : { kind: "SchemaDefinition", description: $description, operationTypes: $operationTypes };
    case 2: return loc ? { kind: "SchemaDefinition", directives: $directives, operationTypes: $operationTypes, loc } : { kind: "SchemaDefinition", directives: $directives, operationTypes: $operationTypes };
    default: return loc ? { kind: "SchemaDefinition", description: $description, directives: $directives, operationTypes: $operationTypes, loc } : { kind: "SchemaDefinition", description: $description, directives: $directives, operationTypes: $operationTypes };
  }
}

/** @type {(tape: Tape) => Node} */
function readSchemaExtension(tape) {
  const shape = tape.word();
  const $directives = shape & 1 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $operationTypes = shape & 2 ? readListOfRootOperationTypeDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "SchemaExtension", loc } : { kind: "SchemaExtension" };
    case 1: return loc ? { kind: "SchemaExtension", directives: $directives, loc } : { kind: "SchemaExtension", directives: $directives };
    case 2: return loc ? { kind: "SchemaExtension", operationTypes: $operationTypes, loc } : { kind: "SchemaExtension", operationTypes: $operationTypes };
    default: return loc ? { kind: "SchemaExtension", directives: $directives, operationTypes: $operationTypes, loc } : { kind: "SchemaExtension", directives: $directives, operationTypes: $operationTypes };
  }
}

/** @type {(tape: Tape) => Node} */
function readRootOperationTypeDefinition(tape) {
  const $operation = tape.text();
  const $type = readNamedType(tape);
  const loc = tape.location();
  return loc ? { kind: "OperationTypeDefinition", operation: $operation, type: $type, loc } : { kind: "OperationTypeDefinition", operation: $operation, type: $type };
}

/** @type {(tape: Tape) => Node} */
function readScalarTypeDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "ScalarTypeDefinition", name: $name, loc } : { kind: "ScalarTypeDefinition", name: $name };
    case 1: return loc ? { kind: "ScalarTypeDefinition", description: $description, name: $name, loc } : { kind: "ScalarTypeDefinition", description: $description, name: $name };
    case 2: return loc ? { kind: "ScalarTypeDefinition", name: $name, directives: $directives, loc } : { kind: "ScalarTypeDefinition", name: $name, directives: $directives };
    default: return loc ? { kind: "ScalarTypeDefinition", description: $description, name: $name, directives: $directives, loc } : { kind: "ScalarTypeDefinition", description: $description, name: $name, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readScalarTypeExtension(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $directives = shape & 1 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 1) {
    case 0: return loc ? { kind: "ScalarTypeExtension", name: $name, loc } : { kind: "ScalarTypeExtension", name: $name };
    default: return loc ? { kind: "ScalarTypeExtension", name: $name, directives: $directives, loc } : { kind: "ScalarTypeExtension", name: $name, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readObjectTypeDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $interfaces = shape & 2 ? readListOfNamedType(tape) : undefined;
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $fields = shape & 8 ? readListOfFieldDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 15) {
    case 0: return loc ? { kind: "ObjectTypeDefinition", name: $name, loc } : { kind: "ObjectTypeDefinition", name: $name };
    case 1: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name };
    case 2: return loc ? { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces, loc } : { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces };
    case 3: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces };
    case 4: return loc ? { kind: "ObjectTypeDefinition", name: $name, directives: $directives, loc } : { kind: "ObjectTypeDefinition", name: $name, directives: $directives };
    case 5: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, directives: $directives, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name, directives: $directives };
    case 6: return loc ? { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives, loc } : { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives };
    case 7: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives };
    case 8: return loc ? { kind: "ObjectTypeDefinition", name: $name, fields: $fields, loc } : { kind: "ObjectTypeDefinition", name: $name, fields: $fields };
    case 9: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, fields: $fields, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name, fields: $fields };
    case 10: return loc ? { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces, fields: $fields, loc } : { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces, fields: $fields };
    case 11: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces, fields: $fields, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces, fields: $fields };
    case 12: return loc ? { kind: "ObjectTypeDefinition", name: $name, directives: $directives, fields: $fields, loc } : { kind: "ObjectTypeDefinition", name: $name, directives: $directives, fields: $fields };
    case 13: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, directives: $directives, fields: $fields, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name, directives: $directives, fields: $fields };
    case 14: return loc ? { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields, loc } : { kind: "ObjectTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields };
    default: return loc ? { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives, fields: $fields, loc } : { kind: "ObjectTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives, fields: $fields };
  }
}

/** @type {(tape: Tape) => Node} */
function readObjectTypeExtension(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $interfaces = shape & 1 ? readListOfNamedType(tape) : undefined;
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $fields = shape & 4 ? readListOfFieldDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "ObjectTypeExtension", name: $name, loc } : { kind: "ObjectTypeExtension", name: $name };
    case 1: return loc ? { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces, loc } : { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces };
    case 2: return loc ? { kind: "ObjectTypeExtension", name: $name, directives: $directives, loc } : { kind: "ObjectTypeExtension", name: $name, directives: $directives };
    case 3: return loc ? { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces, directives: $directives, loc } : { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces, directives: $directives };
    case 4: return loc ? { kind: "ObjectTypeExtension", name: $name, fields: $fields, loc } : { kind: "ObjectTypeExtension", name: $name, fields: $fields };
    case 5: return loc ? { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces, fields: $fields, loc } : { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces, fields: $fields };
    case 6: return loc ? { kind: "ObjectTypeExtension", name: $name, directives: $directives, fields: $fields, loc } : { kind: "ObjectTypeExtension", name: $name, directives: $directives, fields: $fields };
    default: return loc ? { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields, loc } : { kind: "ObjectTypeExtension", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields };
  }
}

/** @type {(tape: Tape) => Node} */
function readInterfaceTypeDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $interfaces = shape & 2 ? readListOfNamedType(tape) : undefined;
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $fields = shape & 8 ? readListOfFieldDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 15) {
    case 0: return loc ? { kind: "InterfaceTypeDefinition", name: $name, loc } : { kind: "InterfaceTypeDefinition", name: $name };
    case 1: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name };
    case 2: return loc ? { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces, loc } : { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces };
    case 3: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces };
    case 4: return loc ? { kind: "InterfaceTypeDefinition", name: $name, directives: $directives, loc } : { kind: "InterfaceTypeDefinition", name: $name, directives: $directives };
    case 5: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, directives: $directives, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name, directives: $directives };
    case 6: return loc ? { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives, loc } : { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives };
    case 7: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives };
    case 8: return loc ? { kind: "InterfaceTypeDefinition", name: $name, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", name: $name, fields: $fields };
    case 9: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name, fields: $fields };
    case 10: return loc ? { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces, fields: $fields };
    case 11: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces, fields: $fields };
    case 12: return loc ? { kind: "InterfaceTypeDefinition", name: $name, directives: $directives, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", name: $name, directives: $directives, fields: $fields };
    case 13: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, directives: $directives, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name, directives: $directives, fields: $fields };
    case 14: return loc ? { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields };
    default: return loc ? { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives, fields: $fields, loc } : { kind: "InterfaceTypeDefinition", description: $description, name: $name, interfaces: $interfaces, directives: $directives, fields: $fields };
  }
}

/** @type {(tape: Tape) => Node} */
function readInterfaceTypeExtension(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $interfaces = shape & 1 ? readListOfNamedType(tape) : undefined;
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $fields = shape & 4 ? readListOfFieldDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "InterfaceTypeExtension", name: $name, loc } : { kind: "InterfaceTypeExtension", name: $name };
    case 1: return loc ? { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces, loc } : { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces };
    case 2: return loc ? { kind: "InterfaceTypeExtension", name: $name, directives: $directives, loc } : { kind: "InterfaceTypeExtension", name: $name, directives: $directives };
    case 3: return loc ? { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces, directives: $directives, loc } : { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces, directives: $directives };
    case 4: return loc ? { kind: "InterfaceTypeExtension", name: $name, fields: $fields, loc } : { kind: "InterfaceTypeExtension", name: $name, fields: $fields };
    case 5: return loc ? { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces, fields: $fields, loc } : { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces, fields: $fields };
    case 6: return loc ? { kind: "InterfaceTypeExtension", name: $name, directives: $directives, fields: $fields, loc } : { kind: "InterfaceTypeExtension", name: $name, directives: $directives, fields: $fields };
    default: return loc ? { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields, loc } : { kind: "InterfaceTypeExtension", name: $name, interfaces: $interfaces, directives: $directives, fields: $fields };
  }
}

/** @type {(tape: Tape) => Node} */
function readFieldDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $arguments = shape & 2 ? readListOfInputValueDefinition(tape) : undefined;
  const $type = readTypeAnnotation(tape);
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "FieldDefinition", name: $name, type: $type, loc } : { kind: "FieldDefinition", name: $name, type: $type };
    case 1: return loc ? { kind: "FieldDefinition", description: $description, name: $name, type: $type, loc } : { kind: "FieldDefinition", description: $description, name: $name, type: $type };
    case 2: return loc ? { kind: "FieldDefinition", name: $name, arguments: $arguments, type: $type, loc } : { kind: "FieldDefinition", name: $name, arguments: $arguments, type: $type };
    case 3: return loc ? { kind: "FieldDefinition", description: $description, name: $name, arguments: $arguments, type: $type, loc } : { kind: "FieldDefinition", description: $description, name: $name, arguments: $arguments, type: $type };
    case 4: return loc ? { kind: "FieldDefinition", name: $name, type: $type, directives: $directives, loc } : { kind: "FieldDefinition", name: $name, type: $type, directives: $directives };
    case 5: return loc ? { kind: "FieldDefinition", description: $description, name: $name, type: $type, directives: $directives, loc } : { kind: "FieldDefinition", description: $description, name: $name, type: $type, directives: $directives };
    case 6: return loc ? { kind: "FieldDefinition", name: $name, arguments: $arguments, type: $type, directives: $directives, loc } : { kind: "FieldDefinition", name: $name, arguments: $arguments, type: $type, directives: $directives };
    default: return loc ? { kind: "FieldDefinition", description: $description, name: $name, arguments: $arguments, type: $type, directives: $directives, loc } : { kind: "FieldDefinition", description: $description, name: $name, arguments: $arguments, type: $type, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readInputValueDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $type = readTypeAnnotation(tape);
  const $defaultValue = shape & 2 ? readValue(tape) : undefined;
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "InputValueDefinition", name: $name, type: $type, loc } : { kind: "InputValueDefinition", name: $name, type: $type };
    case 1: return loc ? { kind: "InputValueDefinition", description: $description, name: $name, type: $type, loc } : { kind: "InputValueDefinition", description: $description, name: $name, type: $type };
    case 2: return loc ? { kind: "InputValueDefinition", name: $name, type: $type, defaultValue: $defaultValue, loc } : { kind: "InputValueDefinition", name: $name, type: $type, defaultValue: $defaultValue };
    case 3: return loc ? { kind: "InputValueDefinition", description: $description, name: $name, type: $type, defaultValue: $defaultValue, loc } : { kind: "InputValueDefinition", description: $description, name: $name, type: $type, defaultValue: $defaultValue };
    case 4: return loc ? { kind: "InputValueDefinition", name: $name, type: $type, directives: $directives, loc } : { kind: "InputValueDefinition", name: $name, type: $type, directives: $directives };
    case 5: return loc ? { kind: "InputValueDefinition", description: $description, name: $name, type: $type, directives: $directives, loc } : { kind: "InputValueDefinition", description: $description, name: $name, type: $type, directives: $directives };
    case 6: return loc ? { kind: "InputValueDefinition", name: $name, type: $type, defaultValue: $defaultValue, directives: $directives, loc } : { kind: "InputValueDefinition", name: $name, type: $type, defaultValue: $defaultValue, directives: $directives };
    default: return loc ? { kind: "InputValueDefinition", description: $description, name: $name, type: $type, defaultValue: $defaultValue, directives: $directives, loc } : { kind: "InputValueDefinition", description: $description, name: $name, type: $type, defaultValue: $defaultValue, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readUnionTypeDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $types = shape & 4 ? readListOfNamedType(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "UnionTypeDefinition", name: $name, loc } : { kind: "UnionTypeDefinition", name: $name };
    case 1: return loc ? { kind: "UnionTypeDefinition", description: $description, name: $name, loc } : { kind: "UnionTypeDefinition", description: $description, name: $name };
    case 2: return loc ? { kind: "UnionTypeDefinition", name: $name, directives: $directives, loc } : { kind: "UnionTypeDefinition", name: $name, directives: $directives };
    case 3: return loc ? { kind: "UnionTypeDefinition", description: $description, name: $name, directives: $directives, loc } : { kind: "UnionTypeDefinition", description: $description, name: $name, directives: $directives };
    case 4: return loc ? { kind: "UnionTypeDefinition", name: $name, types: $types, loc } : { kind: "UnionTypeDefinition", name: $name, types: $types };
    case 5: return loc ? { kind: "UnionTypeDefinition", description: $description, name: $name, types: $types, loc } : { kind: "UnionTypeDefinition", description: $description, name: $name, types: $types };
    case 6: return loc ? { kind: "UnionTypeDefinition", name: $name, directives: $directives, types: $types, loc } : { kind: "UnionTypeDefinition", name: $name, directives: $directives, types: $types };
    default: return loc ? { kind: "UnionTypeDefinition", description: $description, name: $name, directives: $directives, types: $types, loc } : { kind: "UnionTypeDefinition", description: $description, name: $name, directives: $directives, types: $types };
  }
}

/** @type {(tape: Tape) => Node} */
function readUnionTypeExtension(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $directives = shape & 1 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $types = shape & 2 ? readListOfNamedType(tape) : undefined;
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "UnionTypeExtension", name: $name, loc } : { kind: "UnionTypeExtension", name: $name };
    case 1: return loc ? { kind: "UnionTypeExtension", name: $name, directives: $directives, loc } : { kind: "UnionTypeExtension", name: $name, directives: $directives };
    case 2: return loc ? { kind: "UnionTypeExtension", name: $name, types: $types, loc } : { kind: "UnionTypeExtension", name: $name, types: $types };
    default: return loc ? { kind: "UnionTypeExtension", name: $name, directives: $directives, types: $types, loc } : { kind: "UnionTypeExtension", name: $name, directives: $directives, types: $types };
  }
}

/** @type {(tape: Tape) => Node} */
function readEnumTypeDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $values = shape & 4 ? readListOfEnumValueDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "EnumTypeDefinition", name: $name, loc } : { kind: "EnumTypeDefinition", name: $name };
    case 1: return loc ? { kind: "EnumTypeDefinition", description: $description, name: $name, loc } : { kind: "EnumTypeDefinition", description: $description, name: $name };
    case 2: return loc ? { kind: "EnumTypeDefinition", name: $name, directives: $directives, loc } : { kind: "EnumTypeDefinition", name: $name, directives: $directives };
    case 3: return loc ? { kind: "EnumTypeDefinition", description: $description, name: $name, directives: $directives, loc } : { kind: "EnumTypeDefinition", description: $description, name: $name, directives: $directives };
    case 4: return loc ? { kind: "EnumTypeDefinition", name: $name, values: $values, loc } : { kind: "EnumTypeDefinition", name: $name, values: $values };
    case 5: return loc ? { kind: "EnumTypeDefinition", description: $description, name: $name, values: $values, loc } : { kind: "EnumTypeDefinition", description: $description, name: $name, values: $values };
    case 6: return loc ? { kind: "EnumTypeDefinition", name: $name, directives: $directives, values: $values, loc } : { kind: "EnumTypeDefinition", name: $name, directives: $directives, values: $values };
    default: return loc ? { kind: "EnumTypeDefinition", description: $description, name: $name, directives: $directives, values: $values, loc } : { kind: "EnumTypeDefinition", description: $description, name: $name, directives: $directives, values: $values };
  }
}

/** @type {(tape: Tape) => Node} */
function readEnumTypeExtension(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $directives = shape & 1 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $values = shape & 2 ? readListOfEnumValueDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "EnumTypeExtension", name: $name, loc } : { kind: "EnumTypeExtension", name: $name };
    case 1: return loc ? { kind: "EnumTypeExtension", name: $name, directives: $directives, loc } : { kind: "EnumTypeExtension", name: $name, directives: $directives };
    case 2: return loc ? { kind: "EnumTypeExtension", name: $name, values: $values, loc } : { kind: "EnumTypeExtension", name: $name, values: $values };
    default: return loc ? { kind: "EnumTypeExtension", name: $name, directives: $directives, values: $values, loc } : { kind: "EnumTypeExtension", name: $name, directives: $directives, values: $values };
  }
}

/** @type {(tape: Tape) => Node} */
function readEnumValueDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "EnumValueDefinition", name: $name, loc } : { kind: "EnumValueDefinition", name: $name };
    case 1: return loc ? { kind: "EnumValueDefinition", description: $description, name: $name, loc } : { kind: "EnumValueDefinition", description: $description, name: $name };
    case 2: return loc ? { kind: "EnumValueDefinition", name: $name, directives: $directives, loc } : { kind: "EnumValueDefinition", name: $name, directives: $directives };
    default: return loc ? { kind: "EnumValueDefinition", description: $description, name: $name, directives: $directives, loc } : { kind: "EnumValueDefinition", description: $description, name: $name, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readInputObjectTypeDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $directives = shape & 2 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $fields = shape & 4 ? readListOfInputValueDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "InputObjectTypeDefinition", name: $name, loc } : { kind: "InputObjectTypeDefinition", name: $name };
    case 1: return loc ? { kind: "InputObjectTypeDefinition", description: $description, name: $name, loc } : { kind: "InputObjectTypeDefinition", description: $description, name: $name };
    case 2: return loc ? { kind: "InputObjectTypeDefinition", name: $name, directives: $directives, loc } : { kind: "InputObjectTypeDefinition", name: $name, directives: $directives };
    case 3: return loc ? { kind: "InputObjectTypeDefinition", description: $description, name: $name, directives: $directives, loc } : { kind: "InputObjectTypeDefinition", description: $description, name: $name, directives: $directives };
    case 4: return loc ? { kind: "InputObjectTypeDefinition", name: $name, fields: $fields, loc } : { kind: "InputObjectTypeDefinition", name: $name, fields: $fields };
    case 5: return loc ? { kind: "InputObjectTypeDefinition", description: $description, name: $name, fields: $fields, loc } : { kind: "InputObjectTypeDefinition", description: $description, name: $name, fields: $fields };
    case 6: return loc ? { kind: "InputObjectTypeDefinition", name: $name, directives: $directives, fields: $fields, loc } : { kind: "InputObjectTypeDefinition", name: $name, directives: $directives, fields: $fields };
    default: return loc ? { kind: "InputObjectTypeDefinition", description: $description, name: $name, directives: $directives, fields: $fields, loc } : { kind: "InputObjectTypeDefinition", description: $description, name: $name, directives: $directives, fields: $fields };
  }
}

/** @type {(tape: Tape) => Node} */
function readInputObjectTypeExtension(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $directives = shape & 1 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $fields = shape & 2 ? readListOfInputValueDefinition(tape) : undefined;
  const loc = tape.location();
  switch (shape & 3) {
    case 0: return loc ? { kind: "InputObjectTypeExtension", name: $name, loc } : { kind: "InputObjectTypeExtension", name: $name };
    case 1: return loc ? { kind: "InputObjectTypeExtension", name: $name, directives: $directives, loc } : { kind: "InputObjectTypeExtension", name: $name, directives: $directives };
    case 2: return loc ? { kind: "InputObjectTypeExtension", name: $name, fields: $fields, loc } : { kind: "InputObjectTypeExtension", name: $name, fields: $fields };
    default: return loc ? { kind: "InputObjectTypeExtension", name: $name, directives: $directives, fields: $fields, loc } : { kind: "InputObjectTypeExtension", name: $name, directives: $directives, fields: $fields };
  }
}

/** @type {(tape: Tape) => Node} */
function readDirectiveDefinition(tape) {
  const shape = tape.word();
  const $description = shape & 1 ? readStringValue(tape) : undefined;
  const $name = readName(tape);
  const $arguments = shape & 2 ? readListOfInputValueDefinition(tape) : undefined;
  const $directives = shape & 4 ? readListOfDirectiveAnnotation(tape) : undefined;
  const $repeatable = tape.word() === 1;
  const $locations = readListOfDirectiveLocation(tape);
  const loc = tape.location();
  switch (shape & 7) {
    case 0: return loc ? { kind: "DirectiveDefinition", name: $name, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", name: $name, repeatable: $repeatable, locations: $locations };
    case 1: return loc ? { kind: "DirectiveDefinition", description: $description, name: $name, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", description: $description, name: $name, repeatable: $repeatable, locations: $locations };
    case 2: return loc ? { kind: "DirectiveDefinition", name: $name, arguments: $arguments, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", name: $name, arguments: $arguments, repeatable: $repeatable, locations: $locations };
    case 3: return loc ? { kind: "DirectiveDefinition", description: $description, name: $name, arguments: $arguments, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", description: $description, name: $name, arguments: $arguments, repeatable: $repeatable, locations: $locations };
    case 4: return loc ? { kind: "DirectiveDefinition", name: $name, directives: $directives, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", name: $name, directives: $directives, repeatable: $repeatable, locations: $locations };
    case 5: return loc ? { kind: "DirectiveDefinition", description: $description, name: $name, directives: $directives, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", description: $description, name: $name, directives: $directives, repeatable: $repeatable, locations: $locations };
    case 6: return loc ? { kind: "DirectiveDefinition", name: $name, arguments: $arguments, directives: $directives, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", name: $name, arguments: $arguments, directives: $directives, repeatable: $repeatable, locations: $locations };
    default: return loc ? { kind: "DirectiveDefinition", description: $description, name: $name, arguments: $arguments, directives: $directives, repeatable: $repeatable, locations: $locations, loc } : { kind: "DirectiveDefinition", description: $description, name: $name, arguments: $arguments, directives: $directives, repeatable: $repeatable, locations: $locations };
  }
}

/** @type {(tape: Tape) => Node} */
function readDirectiveExtension(tape) {
  const shape = tape.word();
  const $name = readName(tape);
  const $directives = shape & 1 ? readListOfDirectiveAnnotation(tape) : undefined;
  const loc = tape.location();
  switch (shape & 1) {
    case 0: return loc ? { kind: "DirectiveExtension", name: $name, loc } : { kind: "DirectiveExtension", name: $name };
    default: return loc ? { kind: "DirectiveExtension", name: $name, directives: $directives, loc } : { kind: "DirectiveExtension", name: $name, directives: $directives };
  }
}

/** @type {(tape: Tape) => Node} */
function readDirectiveLocation(tape) {
  const $value = tape.text();
  const loc = tape.location();
  return loc ? { kind: "Name", value: $value, loc } : { kind: "Name", value: $value };
}

/** @type {(tape: Tape) => Node} */
function readDeclaredVariable(tape) {
  const $name = readName(tape);
  const loc = tape.location();
  return loc ? { kind: "Variable", name: $name, loc } : { kind: "Variable", name: $name };
}

/** @type {(tape: Tape) => Node} */
function readNamedType(tape) {
  const $name = readName(tape);
  const loc = tape.location();
  return loc ? { kind: "NamedType", name: $name, loc } : { kind: "NamedType", name: $name };
}

/** @type {(tape: Tape) => Node} */
function readListType(tape) {
  const $type = readTypeAnnotation(tape);
  const loc = tape.location();
  return loc ? { kind: "ListType", type: $type, loc } : { kind: "ListType", type: $type };
}

/** @type {(tape: Tape) => Node} */
function readNonNullType(tape) {
  const $type = readTypeAnnotation(tape);
  const loc = tape.location();
  return loc ? { kind: "NonNullType", type: $type, loc } : { kind: "NonNullType", type: $type };
}

/** @type {(tape: Tape) => Node} */
function readDefinition(tape) {
  switch (tape.word()) {
    case 0: return readSchemaDefinition(tape);
    case 1: return readTypeDefinition(tape);
    case 2: return readDirectiveDefinition(tape);
    case 3: return readSchemaExtension(tape);
    case 4: return readTypeExtension(tape);
    case 5: return readOperationDefinition(tape);
    case 6: return readFragmentDefinition(tape);
    case 7: return readDirectiveExtension(tape);
    default: return readTemplateHole(tape);
  }
}

/** @type {(tape: Tape) => Node} */
function readSelection(tape) {
  switch (tape.word()) {
    case 0: return readField(tape);
    case 1: return readFragmentSpread(tape);
    case 2: return readInlineFragment(tape);
    default: return readTemplateHole(tape);
  }
}

/** @type {(tape: Tape) => Node} */
function readValue(tape) {
  switch (tape.word()) {
    case 0: return readVariable(tape);
    case 1: return readIntValue(tape);
    case 2: return readFloatValue(tape);
    case 3: return readStringValue(tape);
    case 4: return readBooleanValue(tape);
    case 5: return readNullValue(tape);
    case 6: return readEnumValue(tape);
    case 7: return readListValue(tape);
    case 8: return readObjectValue(tape);
    default: return readTemplateHole(tape);
  }
}

/** @type {(tape: Tape) => Node} */
function readTypeAnnotation(tape) {
  switch (tape.word()) {
    case 0: return readNamedType(tape);
    case 1: return readListType(tape);
    default: return readNonNullType(tape);
  }
}

/** @type {(tape: Tape) => Node} */
function readTypeDefinition(tape) {
  switch (tape.word()) {
    case 0: return readScalarTypeDefinition(tape);
    case 1: return readObjectTypeDefinition(tape);
    case 2: return readInterfaceTypeDefinition(tape);
    case 3: return readUnionTypeDefinition(tape);
    case 4: return readEnumTypeDefinition(tape);
    default: return readInputObjectTypeDefinition(tape);
  }
}

/** @type {(tape: Tape) => Node} */
function readTypeExtension(tape) {
  switch (tape.word()) {
    case 0: return readScalarTypeExtension(tape);
    case 1: return readObjectTypeExtension(tape);
    case 2: return readInterfaceTypeExtension(tape);
    case 3: return readUnionTypeExtension(tape);
    case 4: return readEnumTypeExtension(tape);
    default: return readInputObjectTypeExtension(tape);
  }
}

/** @type {(tape: Tape) => Node[]} */
function readListOfArgument(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readArgument(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfDefinition(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readDefinition(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfDirectiveAnnotation(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readDirectiveAnnotation(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfDirectiveLocation(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readDirectiveLocation(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfEnumValueDefinition(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readEnumValueDefinition(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfFieldDefinition(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readFieldDefinition(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfFragmentArgument(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readFragmentArgument(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfInputValueDefinition(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readInputValueDefinition(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfNamedType(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readNamedType(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfObjectField(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readObjectField(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfRootOperationTypeDefinition(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readRootOperationTypeDefinition(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfSelection(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readSelection(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfValue(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readValue(tape);
  return list;
}

/** @type {(tape: Tape) => Node[]} */
function readListOfVariableDefinition(tape) {
  const list = new Array(tape.word());
  for (let index = 0; index < list.length; index++) list[index] = readVariableDefinition(tape);
  return list;
}
