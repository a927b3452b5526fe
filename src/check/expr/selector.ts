// Fields, method values and method expressions.
import type * as ast from "../../syntax/ast.ts";
import { NO_POS } from "../../syntax/source.ts";
import { fail, type Context } from "../context.ts";
import { selectedSignature } from "../generics/method-instance.ts";
import { candidateMembers, hasUnknownMembers, lookupMember, needsAddress } from "../lookup.ts";
import { isExported } from "../names.ts";
import type { Var } from "../objects.ts";
import { operand, valueOperand, type Operand } from "../operand.ts";
import { isInterface } from "../predicates.ts";
import { msg, type Text } from "../report/message.ts";
import type { Signature, Type } from "../types.ts";
import { underlying } from "../underlying.ts";
import { newSignature } from "../universe.ts";
import { requireValueOrType } from "./expression.ts";

export function checkSelector(
  ctx: Context,
  expr: ast.Selector,
  checked: Operand | undefined,
): Operand | undefined {
  if (checked?.mode === "builtin")
    return fail(ctx, expr.name.pos - 1, msg`invalid use of ${checked} in selector expression`);
  const x = requireValueOrType(ctx, checked);
  if (!x) return undefined;

  const member = lookupMember(x.type, expr.name.name, ctx.pkg);
  if (member === "ambiguous") return fail(ctx, expr.name, msg`ambiguous selector ${expr}`);
  if (!member) {
    if (hasUnknownMembers(x.type)) return undefined;
    return fail(ctx, expr.name, msg`${expr} undefined (${whyUndefined(ctx, x.type, expr.name.name)})`);
  }
  const { object, path } = member;
  const kind = object.kind === "var" ? "field" : x.mode === "type" ? "methodExpr" : "method";
  ctx.info.uses.set(expr.name, object);
  ctx.info.selections.set(expr, { kind, receiver: x.type, object, path });

  if (object.kind === "var") {
    if (x.mode === "type") {
      return fail(
        ctx,
        expr.operand,
        msg`operand for field selector ${object.name} must be value of type ${x.type}`,
      );
    }
    return operand(x.mode === "variable" || member.indirect ? "variable" : "value", expr, object.type);
  }
  if (needsAddress(member) && x.mode !== "variable") {
    const { name } = object;
    return x.mode === "type"
      ? fail(
          ctx,
          expr.name,
          msg`invalid method expression ${x.type}.${name} (needs pointer receiver (*${x.type}).${name})`,
        )
      : fail(ctx, expr.name, msg`cannot call pointer method ${name} on ${x.type}`);
  }
  ctx.references?.add(object.origin ?? object);
  const signature = selectedSignature(object);
  const { typeParams, results, variadic } = signature;
  const params = x.mode === "type" ? withReceiver(x.type, signature) : signature.params;
  return valueOperand(expr, { ...newSignature(params, results, variadic), typeParams });
}

function withReceiver(receiverType: Type, type: Signature): Var[] {
  const isNamed = type.params.length > 0 && type.params[0].name !== "";
  const name = isNamed ? type.receiver?.name || "_" : "";
  const receiver: Var = { kind: "var", role: "param", name, pos: NO_POS, type: receiverType };
  return [receiver, ...type.params];
}

function whyUndefined(ctx: Context, type: Type, name: string): Text {
  const under = underlying(type);
  if (under.kind === "pointer" && isInterface(under.elem))
    return msg`type ${type} is pointer to interface, not interface`;
  if (under.kind === "pointer" && under.elem.kind === "typeParam") {
    return msg`type ${type} is pointer to type parameter, not type parameter`;
  }
  const absent = msg`type ${type} has no field or method ${name}`;
  const alike = candidateMembers(type).find((member) => member.name.toLowerCase() === name.toLowerCase());
  if (!alike || name === "_") return absent;
  const sort = alike.kind === "var" ? "field" : "method";
  if (isExported(alike.name) || alike.pkg === ctx.pkg) {
    return alike.name === name ? absent : msg`${absent}, but does have ${sort} ${alike.name}`;
  }
  if (alike.name === name) return `cannot refer to unexported ${sort} ${name}`;
  return isExported(name) ? msg`${absent}, but does have unexported ${sort} ${alike.name}` : absent;
}
