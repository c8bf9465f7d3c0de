// The output pass writes its own version of this file at run time, with the pipeline's choices as
// constants and only its amounts as uniforms.

uniform Pipeline uPipeline;

Pipeline pipeline() {
    return uPipeline;
}
