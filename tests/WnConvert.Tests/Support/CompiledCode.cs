using System.Reflection;
using System.Reflection.Emit;

namespace WnConvert.Tests.Support;

/// <summary>Reads from compiled code what a type uses. Constants leave no trace there.</summary>
internal static class CompiledCode
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.DeclaredOnly;

    private const byte StartOfLongCode = 0xFE;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value, code => code.OperandType);

    /// <summary>The types that it derives from, and the types, methods and fields that its methods name.</summary>
    public static IEnumerable<MemberInfo> UsedBy(Type type)
    {
        MethodBase[] methods = [.. type.GetMethods(Declared), .. type.GetConstructors(Declared)];
        return [type.BaseType ?? typeof(object), .. type.GetInterfaces(), .. methods.SelectMany(UsedBy)];
    }

    /// <summary>Whether code in any other assembly could name it.</summary>
    public static bool IsPublic(MemberInfo member) =>
        member switch
        {
            Type { IsGenericParameter: true } => true,
            Type { HasElementType: true } type => IsPublic(type.GetElementType()!),
            Type { IsConstructedGenericType: true } type => type.GetGenericTypeDefinition().IsVisible,
            Type type => type.IsVisible,
            MethodBase method => (method.IsPublic || method.IsFamily) && IsPublic(method.DeclaringType!),
            FieldInfo field => (field.IsPublic || field.IsFamily) && IsPublic(field.DeclaringType!),
            _ => false,
        };

    private static IEnumerable<MemberInfo> UsedBy(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var ofType = method.DeclaringType!.GetGenericArguments();
        var ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
        int place = 0;
        while (place < code.Length)
        {
            bool isLong = code[place] == StartOfLongCode;
            var operand = Operands[isLong ? (short)((code[place] << 8) | code[place + 1]) : code[place]];
            place += isLong ? 2 : 1;
            if (operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType)
            {
                yield return method.Module.ResolveMember(BitConverter.ToInt32(code, place), ofType, ofMethod)!;
            }

            place += LengthOf(operand, code, place);
        }
    }

    private static int LengthOf(OperandType operand, byte[] code, int place) =>
        operand switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
            OperandType.InlineVar => 2,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, place)),
            _ => 4,
        };
}
