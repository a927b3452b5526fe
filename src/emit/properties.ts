// A field or method keeps its Go name as a property, in quotes if that is no JavaScript identifier.
import ts from "typescript";
import { isIdentifier } from "./reserved.ts";

const { factory } = ts;

export function propertyName(name: string): ts.Identifier | ts.StringLiteral {
  // The printer escapes the letters of this string, which keeps prettier from unquoting it.
  return isIdentifier(name) ? factory.createIdentifier(name) : factory.createStringLiteral(name);
}

export function propertyOf(object: ts.Expression, name: string): ts.Expression {
  return isIdentifier(name)
    ? factory.createPropertyAccessExpression(object, name)
    : factory.createElementAccessExpression(object, factory.createStringLiteral(name));
}
