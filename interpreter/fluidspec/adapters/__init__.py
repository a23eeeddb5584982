"""fluidspec behind the interfaces of other programs: `coolprop` and `tespy`."""
