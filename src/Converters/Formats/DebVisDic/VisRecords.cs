namespace WnConvert.Converters.Formats.DebVisDic;

/// <summary>An element of this format is a value, with details in attributes or in children around it.</summary>
internal static class VisRecords
{
    public static bool IsEmpty(this XmlRecord record) =>
        string.IsNullOrWhiteSpace(record.Text)
        && record.Attributes.TrueForAll(attribute => attribute.Value.Length == 0)
        && (!record.HasChildren || record.Children.TrueForAll(IsEmpty));

    /// <summary>The children that say something.</summary>
    public static IEnumerable<XmlRecord> StatedChildren(this XmlRecord record) =>
        record.HasChildren ? record.Children.Where(child => !child.IsEmpty()) : [];

    /// <summary>A detail from an attribute or a child, in either case. Null if it is absent or blank.</summary>
    public static string? Detail(this XmlRecord record, string detail)
    {
        foreach (var attribute in record.Attributes)
        {
            if (Is(attribute.Name, detail) && !string.IsNullOrWhiteSpace(attribute.Value))
            {
                return attribute.Value;
            }
        }

        for (int i = 0; record.HasChildren && i < record.Children.Count; i++)
        {
            var child = record.Children[i];
            if (States(child, detail) && !string.IsNullOrWhiteSpace(child.Text))
            {
                return child.Text;
            }
        }

        return null;
    }

    /// <summary>Gives a detail, and removes it from the record.</summary>
    public static string? Take(this XmlRecord record, string detail)
    {
        string? value = record.Detail(detail);
        if (value is not null)
        {
            Remove(record, detail, value.Trim());
        }

        return value;
    }

    /// <summary>Adds the element on one line. False if a character had to be replaced.</summary>
    public static bool AddTo(this XmlRecord record, Utf8Buffer buffer)
    {
        bool isWhole = true;
        buffer.Add('<').Add(record.Name);
        foreach (var (name, value) in record.Attributes)
        {
            buffer.Add(' ').Add(name).Add("=\""u8);
            isWhole &= XmlText.AddAttributeValue(buffer, value);
            buffer.Add('"');
        }

        buffer.Add('>');
        int done = 0;
        for (int i = 0; record.HasChildren && i < record.Children.Count; i++)
        {
            var child = record.Children[i];
            int next = Math.Clamp(child.Offset, done, record.Text.Length);
            isWhole &= AddText(buffer, record.Text[done..next]);
            isWhole &= child.AddTo(buffer);
            done = next;
        }

        isWhole &= AddText(buffer, record.Text[done..]);
        buffer.Add("</"u8).Add(record.Name).Add('>');
        return isWhole;
    }

    private static bool Is(string name, string detail) => name.Equals(detail, StringComparison.OrdinalIgnoreCase);

    private static bool States(XmlRecord child, string detail) => Is(child.Name, detail) && !child.HasChildren;

    // Some files state a detail both ways. One that says something else stays.
    private static void Remove(XmlRecord record, string detail, string value)
    {
        record.Attributes.RemoveAll(attribute => Is(attribute.Name, detail) && attribute.Value.Trim() == value);
        if (record.HasChildren)
        {
            record.Children.RemoveAll(child => States(child, detail) && child.Text.Trim() == value);
        }
    }

    // VisDic reads a synset from one line.
    private static bool AddText(Utf8Buffer buffer, string text)
    {
        bool isWhole = true;
        foreach (var line in text.AsSpan().Split('\n'))
        {
            if (line.Start.Value > 0)
            {
                buffer.Add("&#10;"u8);
            }

            isWhole &= XmlText.AddContent(buffer, text[line]);
        }

        return isWhole;
    }
}
