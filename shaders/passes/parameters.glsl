// The output pass writes its own version of this file at run time, in which some of the pipeline's
// fields are specialisation constants and only the rest are uniforms.

uniform Pipeline uPipeline;

Pipeline pipeline() {
    return uPipeline;
}
