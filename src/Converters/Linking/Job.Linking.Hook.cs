namespace WnConvert.Converters;

internal sealed partial class Job
{
    partial void Link()
    {
        if (IliMapFile.Of(context) is { } map)
        {
            Resource = IliAssigner.Assign(Resource, map, Log);
        }
    }
}
