namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>An array that grows by blocks, so that millions of items are never copied.</summary>
internal sealed class Chunks<T>
    where T : struct
{
    private const int Shift = 13;
    private const int Mask = (1 << Shift) - 1;

    private T[][] _blocks = [];
    private int _count;

    public ref T this[int index] => ref _blocks[index >> Shift][index & Mask];

    /// <summary>Makes sure that the index exists.</summary>
    public void Reach(int index)
    {
        for (; _count <= index >> Shift; _count++)
        {
            if (_count == _blocks.Length)
            {
                Array.Resize(ref _blocks, (2 * _count) + 4);
            }

            _blocks[_count] = new T[1 << Shift];
        }
    }
}
